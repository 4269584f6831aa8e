// The one script that Streamlit sends inline. It fetches the rest as one module, which the browser then keeps.

export default function mount(component) {
  const { data, parentElement: host } = component;
  host.kconnQueue = (host.kconnQueue ?? Promise.resolve())
    .then(() => window.kconnComponents ??= import(new URL(data.module, location.href)))
    .then((module) => module.update(host, component))
    .catch((error) => {
      console.error(error);
      host.textContent = `The picture could not be shown: ${error.message}`;
    });
}
