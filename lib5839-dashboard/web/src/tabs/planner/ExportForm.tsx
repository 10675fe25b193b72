import { Download } from "lucide-react";
import { useEffect, useState } from "react";
import { Button, Segmented } from "../../ui/controls";
import { draft, entryOf } from "./editor";
import { stemOf, suggestedName } from "./files";
import { server, type Format } from "./server";

const FORMATS = [
  ["lemlib", "LemLib"],
  ["tarball", "Tarball"],
  ["jerryio", "path.jerryio"],
  ["native", "lib5839"],
] as const;

const ABOUT: Record<Format, string> = {
  lemlib: "The current path, as rows for LemLib with the speeds planned for this robot.",
  tarball: "Every path of the file, as named LemLib rows with the speeds planned for this robot.",
  jerryio: "Every path of the file, as rows in centimetres and rpm.",
  native: "Every path of the file, with nothing lost.",
};

function download(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Shows what a format would lose before the file is made. */
export function ExportForm({ close }: { close: () => void }) {
  const [format, setFormat] = useState<Format>("lemlib");
  const [made, setMade] = useState<{ format: Format; text?: string; losses: string[] }>();
  useEffect(() => {
    let wanted = true;
    server.export(format === "lemlib" ? [entryOf(draft.get())] : draft.get().paths, format).then(
      (result) => wanted && setMade({ format, ...result }),
      (problem: Error) => wanted && setMade({ format, losses: [problem.message] }),
    );
    return () => void (wanted = false);
  }, [format]);
  const { text, losses = [] } = made?.format === format ? made : {};
  const name = `${stemOf(suggestedName())}.${format === "native" ? "json" : "txt"}`;
  return (
    <>
      <Segmented label="Format" options={FORMATS} value={format} onChange={setFormat} />
      <p>{ABOUT[format]}</p>
      <ul className={`scroll ${text ? "warning" : "bad"}`} aria-label="Not carried">
        {losses.map((loss, index) => (
          <li key={index}>{loss}</li>
        ))}
      </ul>
      <footer>
        <Button
          kind="primary"
          icon={Download}
          disabled={!text}
          onClick={() => {
            download(name, text ?? "");
            close();
          }}
        >
          Download {name}
        </Button>
      </footer>
    </>
  );
}
