// The component that keeps the address bar up to date.
import { showQuery } from "./address.js";

export class AddressPart {
  update(component) {
    showQuery(component.data.query, component.data.entry);
  }

  destroy() {}
}
