import { html, setText } from "./dom.ts";

const CONFIRMATION_MS = 2000;

/** Where the browser forbids copying, as on a site without HTTPS, the user can copy from a field. */
function showLink(button: HTMLElement): void {
  const field = html("input", { class: "link", readonly: "", "aria-label": "Link to copy" });
  field.value = location.href;
  field.addEventListener("blur", () => field.remove());
  button.after(field);
  field.focus();
  field.select();
}

/** Makes a button copy the page's address. */
export function offerCopying(button: HTMLElement): void {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(location.href);
    } catch {
      return showLink(button);
    }
    button.textContent = "Copied";
    setText("copied", "The link was copied.");
    setTimeout(() => {
      button.textContent = label;
      setText("copied", "");
    }, CONFIRMATION_MS);
  });
}
