/** Runs tasks so that only the last one asked for has a say. */
export class Latest {
  #turn = 0;
  #timer;

  /** `task` gets a function that tells whether it is still the last. */
  run(task, delayMs = 0) {
    this.cancel();
    const turn = this.#turn;
    this.#timer = setTimeout(() => task(() => turn === this.#turn), delayMs);
  }

  cancel() {
    this.#turn += 1;
    clearTimeout(this.#timer);
  }
}

export const TYPING_PAUSE_MS = 150;
