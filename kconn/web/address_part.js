// The component that keeps the address bar up to date, and the current page in view in a phone's navigation.
import { showQuery } from "./address.js";

function scrollToCurrent(nav) {
  const current = [...nav.querySelectorAll("a")].find((link) => location.pathname.endsWith(`/${link.textContent.trim()}`));
  if (current) nav.scrollTo(current.closest(".stElementContainer").offsetLeft - innerWidth / 3, 0);
}

export class AddressPart {
  constructor() {
    this.nav = document.querySelector(".st-key-nav");
    this.links = new ResizeObserver(() => scrollToCurrent(this.nav)); // they come after the first picture
    for (const link of this.nav.children) this.links.observe(link);
  }

  update(component) {
    showQuery(component.data.query, component.data.entry);
    scrollToCurrent(this.nav);
  }

  destroy() {
    this.links.disconnect();
  }
}
