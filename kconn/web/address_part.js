// The component that keeps the address bar up to date, and the current page in view in a phone's navigation.
import { showQuery } from "./address.js";

export class AddressPart {
  update(component) {
    showQuery(component.data.query, component.data.entry);
    const links = [...document.querySelectorAll(".st-key-nav a")];
    const current = links.find((link) => location.pathname.endsWith(`/${link.textContent.trim()}`));
    current?.closest(".st-key-nav").scrollTo(current.closest(".stElementContainer").offsetLeft - innerWidth / 3, 0);
  }

  destroy() {}
}
