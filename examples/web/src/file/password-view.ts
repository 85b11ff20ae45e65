// Asks for the password of an archive. It is kept only in its field, until another file is chosen.
import { byId } from "../dom.js";

const form = byId("password-form", HTMLFormElement);
const field = byId("password", HTMLInputElement);

export function startPassword(onGiven: () => void): void {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    form.hidden = true;
    onGiven();
  });
}

export function typedPassword(): string {
  return field.value;
}

export function askPassword(): void {
  form.hidden = false;
  field.focus();
  field.select();
}

export function hidePassword(): void {
  form.hidden = true;
}

export function forgetPassword(): void {
  hidePassword();
  field.value = "";
}
