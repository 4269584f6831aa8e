// The component that presses the download button of a file that has just been made.

const pressed = new Set();

export class SavePart {
  async update({ data }) {
    if (pressed.has(data.token)) return;
    pressed.add(data.token);
    for (let tries = 0; tries < 100; tries++) { // Streamlit fetches the button's code only when it first shows one
      const button = document.querySelector(`.${data.within} [data-testid=stDownloadButton] button`);
      if (button) return button.click();
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }

  destroy() {}
}
