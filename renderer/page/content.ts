// How a page's content reaches its script.
import { parse, stringify } from 'devalue';

const ID = 'content';

/** devalue escapes `<`, so no text in the value can end the element. */
export const contentElement = (value: unknown): string =>
  `<script type="application/json" id="${ID}">${stringify(value)}</script>`;

export const readContent = <Content>(): Content => parse(document.getElementById(ID)!.textContent);
