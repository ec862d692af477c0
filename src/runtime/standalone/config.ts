interface Config {
  /** Calls every handler. Replace it to batch updates or to catch errors in one place. */
  handleEvent(handler: (event: Event) => unknown, event: Event): void;
  /** Drops the line breaks and indentation between the tags of `createBlock`'s markup. */
  trimMarkup: boolean;
}

export const config: Config = {
  handleEvent: (handler, event) => void handler(event),
  trimMarkup: true,
};
