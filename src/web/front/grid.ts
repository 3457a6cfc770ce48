// The table editor.

import { byId, element } from "./dom";
import { COLUMNS, emptySheet, type Field, isFilled, settingLine, SETTINGS, type Sheet, shown } from "./sheet";

const FEWEST_ROWS = 4;
const MORE = [...COLUMNS, ...SETTINGS].filter(({ only }) => only === "more").map(({ key }) => key);

export class Grid {
  private sheet = emptySheet();
  private columns: Field[] = [];
  private lines: HTMLTableRowElement[] = [];
  private readonly body = byId<HTMLTableSectionElement>("grid-rows");
  private readonly message = element("div", { id: "row-fault", className: "fault", role: "alert" });
  private readonly faultLine = element(
    "tr",
    { className: "fault-line" },
    element("td", { colSpan: COLUMNS.length + 2 }, this.message),
  );

  constructor(private readonly onEdit: () => void) {
    byId("more-fields").addEventListener("click", () => {
      this.sheet.extra.push("deadline", ...MORE);
      this.show(this.sheet);
      this.focus(0, "not_before");
    });
  }

  /** Edits the sheet in place. */
  show(sheet: Sheet): void {
    this.sheet = sheet;
    this.columns = shown(COLUMNS, sheet);
    byId("more-fields").hidden = MORE.every((key) => sheet.extra.includes(key));
    const heads = this.columns.map(({ key, label }) =>
      element("th", { scope: "col", className: `column-${key}` }, label),
    );
    byId("grid-head").replaceChildren(element("td"), ...heads, element("td"));
    byId("removed").replaceChildren();
    this.lines = [];
    this.body.replaceChildren();
    this.addLines();
    byId("settings").replaceChildren(...shown(SETTINGS, sheet).map((setting) => this.settingField(setting)));
  }

  /** Gives whether the fault is shown at its row. */
  showFault(line: number, message: string): boolean {
    for (const marked of byId("sheet").querySelectorAll("[aria-invalid]")) marked.removeAttribute("aria-invalid");
    const row = this.lines[line - 1];
    const setting = SETTINGS.find(({ key }) => settingLine(key) === line);
    const inputs = row?.querySelectorAll("input") ?? byId("settings").querySelectorAll(`[name="${setting?.key}"]`);
    for (const input of inputs) input.setAttribute("aria-invalid", "true");
    if (!row) this.faultLine.remove();
    else if (row.nextSibling !== this.faultLine) row.after(this.faultLine);
    if (this.message.textContent !== message) this.message.textContent = message;
    return row !== undefined;
  }

  /** Spreads a block of cells from one cell on, as a spreadsheet does. Gives whether it could. */
  spread(cell: EventTarget | null, text: string): boolean {
    const top = this.lines.findIndex((line) => cell instanceof Node && line.contains(cell));
    const left = this.columns.findIndex(({ key }) => cell instanceof HTMLInputElement && key === cell.name);
    const block = text
      .replace(/[\r\n]+$/, "")
      .split(/\r\n?|\n/)
      .map((line) => line.split("\t"));
    // Rows with several cells, put in the first column, are a whole table.
    const isTable = left === 0 && block.length > 1 && /[\t,;|:]|\S +\S/.test(text);
    if (top < 0 || isTable || block.some((cells) => left + cells.length > this.columns.length)) return false;
    block.forEach((cells, down) => {
      const row = (this.sheet.rows[top + down] ??= {});
      cells.forEach((value, across) => (row[this.columns[left + across].key] = value));
    });
    this.show(this.sheet);
    this.focus(top, this.columns[left].key);
    this.onEdit();
    return true;
  }

  focus(index: number, key: string): void {
    const input = this.lines[index]?.querySelector<HTMLInputElement>(`[name="${key}"]`);
    input?.focus();
    input?.select();
  }

  /** There is always an empty row to type in. */
  private addLines(): void {
    const { rows } = this.sheet;
    while (rows.length < FEWEST_ROWS || Object.values(rows[rows.length - 1]).some(isFilled)) rows.push({});
    while (this.lines.length < rows.length) {
      const index = this.lines.length;
      // Tab passes the button by, or typing on would press it.
      const remove = element(
        "button",
        {
          type: "button",
          className: "remove",
          tabIndex: -1,
          ariaLabel: `Remove row ${index + 1}`,
          title: "Remove this row (Alt+Delete)",
        },
        "×",
      );
      remove.addEventListener("click", () => this.remove(index));
      const cells = this.columns.map((column) =>
        element("td", { className: `column-${column.key}` }, this.cell(index, column)),
      );
      const line = element(
        "tr",
        {},
        element("th", { scope: "row" }, String(index + 1)),
        ...cells,
        element("td", {}, remove),
      );
      this.lines.push(line);
      this.body.append(line);
    }
  }

  private remove(index: number): void {
    const { sheet } = this;
    const [row] = sheet.rows.splice(index, 1);
    const redraw = () => {
      this.show(sheet);
      this.focus(index, "id");
      this.onEdit();
    };
    const restore = () => {
      sheet.rows.splice(index, 0, row);
      redraw();
    };
    redraw();
    byId("removed").append(
      `Row ${index + 1} was removed. `,
      element("button", { className: "link", onclick: restore }, "Bring it back"),
    );
  }

  private cell(index: number, { key, label }: Field): HTMLInputElement {
    const row = this.sheet.rows[index];
    const input = element("input", {
      name: key,
      ariaLabel: `${label}, row ${index + 1}`,
      autocomplete: "off",
      spellcheck: false,
    });
    if (key === "divisible") Object.assign(input, { type: "checkbox", checked: isFilled(row[key]) });
    else input.value = [row[key] ?? ""].flat().join(", ");
    input.addEventListener("input", () => {
      row[key] = key === "divisible" ? (input.checked ? "true" : "") : input.value;
      this.addLines();
      this.onEdit();
    });
    input.addEventListener("keydown", (event) => {
      if (event.altKey && event.key === "Delete") {
        event.preventDefault();
        return this.remove(index);
      }
      const way = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
      if (!way) return;
      event.preventDefault();
      this.focus(index + way, key);
    });
    return input;
  }

  private settingField({ key, label, choices }: Field): HTMLElement {
    const options = choices?.map(([value, text]) => element("option", { value }, text));
    const input = options ? element("select", { name: key }, ...options) : element("input", { name: key, autocomplete: "off" });
    input.value = this.sheet.settings[key] ?? "";
    input.addEventListener("input", () => {
      this.sheet.settings[key] = input.value;
      this.onEdit();
    });
    return element("label", { className: `setting-${key}` }, label, input);
  }
}
