/**
 * For questions of which only the newest counts, such as a search while its words change. Asking gives the last one
 * up, and its answer or failure is never heard.
 */
export function latestOnly() {
  let current = new AbortController();

  function cancel() {
    current.abort();
    current = new AbortController();
  }

  return {
    cancel,
    /**
     * @template T
     * @param {(signal: AbortSignal) => Promise<T>} question
     * @param {(answer: T) => void} onAnswer
     * @param {(error: Error) => void} onFailure
     */
    ask(question, onAnswer, onFailure) {
      cancel();
      const { signal } = current;
      return question(signal).then(
        (answer) => signal.aborted || onAnswer(answer),
        (error) => signal.aborted || onFailure(error),
      );
    },
  };
}
