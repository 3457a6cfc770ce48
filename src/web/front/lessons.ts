// Learn: the course, which bundle.mjs packs into the page.

import { unpack } from "./core";
import { byId, element, exposeOverflow, fill } from "./dom";
import { exampleNamed, openExample } from "./enter";
import type { Lab } from "./lab";
import type { Markup } from "./protocol";

interface Lesson {
  name: string;
  title: string;
  html: Markup;
  /** The one that it works through. */
  example?: string;
}

export class LearnPart {
  private lessons?: Promise<Lesson[]>;
  private shown?: Lesson;

  constructor(private readonly lab: Lab) {
    byId("learn").addEventListener("click", (event) => {
      const link = event.target instanceof Element && event.target.closest<HTMLElement>("[data-lesson]");
      if (!link) return;
      event.preventDefault();
      lab.go({ part: "learn", lesson: link.dataset.lesson });
    });
    for (const part of ["watch", "practise"] as const) {
      byId(`lesson-${part}`).addEventListener("click", async () => {
        await openExample(lab, exampleNamed(this.shown?.example), "learn");
        lab.go({ part });
      });
    }
  }

  async refresh(): Promise<void> {
    this.lessons ??= unpack("packed-lessons").then((bytes) => JSON.parse(new TextDecoder().decode(bytes)));
    const lessons = await this.lessons;
    const lesson = lessons.find(({ name }) => name === this.lab.session.lesson) ?? lessons[0];
    if (lesson === this.shown) return;
    this.shown = lesson;
    const link = (other: Lesson, label = other.title) => {
      const button = element("button", { className: "link", ariaCurrent: other === lesson ? "page" : null }, label);
      button.dataset.lesson = other.name;
      return button;
    };
    const next = lessons[lessons.indexOf(lesson) + 1];
    byId("lessons").replaceChildren(...lessons.map((other) => link(other)));
    byId("lesson-next").replaceChildren(next ? link(next, `Next: ${next.title}`) : "");
    byId("lesson-example").hidden = !exampleNamed(lesson.example);
    byId("lesson-example-name").textContent = exampleNamed(lesson.example)?.title ?? "";
    exposeOverflow(fill(byId("lesson"), lesson.html));
  }
}
