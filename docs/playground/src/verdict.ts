// The answer to a question of yes or no, coloured by the program's exit status.

export const trouble = 2;

export function showVerdict(place: HTMLElement, status: number, text: string): void {
  place.textContent = text.trimEnd();
  place.dataset.answer = ["yes", "no"][status] ?? "trouble";
}
