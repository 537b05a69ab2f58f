import { useEffect, useState } from "react";
import { placeIn } from "../../lessons/course.js";
import { type Cover, type Lesson, questionsOf } from "../../lessons/lesson.js";
import type { Store } from "../../progress/store.js";
import { dim, indented, line, paragraphs, strong, toned } from "../../text/styled.js";
import { Screen } from "../screen.js";
import { useRoom } from "../terminal/session.js";
import { PageScreen } from "./page-screen.js";

interface Props {
  readonly lesson: Lesson;
  /** What the record calls it. */
  readonly id: string;
  readonly store: Store;
  readonly following: Cover | undefined;
  readonly onOpen: (cover: Cover) => void;
  readonly onBack: () => void;
}

export function Player({ lesson, id, store, following, onOpen, onBack }: Props) {
  const { pages, title } = lesson;
  const { width } = useRoom();
  const [index, setIndex] = useState(() => placeIn(lesson, id, store.progress));
  /** By page: whether its first answer was right. */
  const [results, setResults] = useState<ReadonlyMap<number, boolean>>(new Map());
  const page = pages[index];
  useEffect(() => {
    store.record(
      page
        ? { event: "place", lesson: id, page: index + 1, heading: page.heading }
        : { event: "finish", lesson: id },
    );
  }, [store, id, page, index]);

  const previous = () => setIndex(index - 1);
  const restart = () => setIndex(0);
  if (page) {
    const next = (wasRight?: boolean) => {
      if (wasRight !== undefined && !results.has(index)) setResults(new Map(results).set(index, wasRight));
      setIndex(index + 1);
    };
    const both = `${title} · ${page.heading}`;
    const room = width - (page.activity?.kind === "step" ? 28 : 14);
    return (
      <PageScreen
        key={index}
        title={page.heading === title || both.length > room ? page.heading : both}
        status={`page ${index + 1}/${pages.length}`}
        page={page}
        store={store}
        onNext={next}
        onPrevious={index > 0 ? previous : undefined}
        onRestart={restart}
        onBack={onBack}
      />
    );
  }
  const right = [...results.values()].filter(Boolean).length;
  const which = results.size === questionsOf(lesson).length ? "" : " that you met this time";
  const body = paragraphs(
    [toned("good", "✓ Lesson complete")],
    results.size > 0 && [
      line(`You had ${right} of the ${results.size} questions${which} right at the first try.`),
    ],
    following && [line("Next: ", strong(following.title)), dim(following.summary)],
  );
  return (
    <Screen
      title={title}
      body={indented([[], ...body], " ")}
      keys={[
        {
          on: { enter: following ? () => onOpen(following) : onBack },
          label: "enter",
          hint: following ? "next lesson" : "home",
          help: "Go on",
        },
        { on: { left: previous, "ctrl+p": previous }, label: "←", hint: "previous", help: "Go back a page" },
        { on: { r: restart }, label: "r", hint: "redo", help: "Start this lesson again" },
      ]}
      onBack={onBack}
    />
  );
}
