import { Download, History, Upload } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { api, request } from "../../api/client";
import type { StoredFile } from "../../api/types";
import { live, useMayChange } from "../../live/live";
import { Store, useStore } from "../../state/store";
import { Button, Card, Empty } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { fixed } from "../../ui/units";
import { logRoute, type LogSummary, type OpenLog } from "./loading";
import "./logs.css";
import { LogViewer } from "./LogViewer";

const opened = new Store<OpenLog | undefined>(undefined);

async function open(name: string): Promise<void> {
  opened.set({ name, summary: await api.get<LogSummary>(`${logRoute(name)}/summary`) });
}

/** Copies a log from this computer to the project's folder, under a name that is free there. */
async function upload(file: File, taken: readonly StoredFile[]): Promise<void> {
  let name = file.name;
  for (let copy = 2; taken.some((other) => other.name === name); copy++) {
    name = file.name.replace(/\.wpilog$/, ` (${copy}).wpilog`);
  }
  await request(logRoute(name), { method: "PUT", body: file });
  await open(name);
}

function LogList() {
  const mayChange = useMayChange();
  const chooser = useRef<HTMLInputElement>(null);
  const [files, setFiles] = useState<StoredFile[]>();
  const [busy, setBusy] = useState(false);
  const work = (task: Promise<void>) => {
    setBusy(true);
    attempt(task.finally(() => setBusy(false)));
  };
  // A program that has started again has a new log.
  const connected = useStore(live.connected);
  useEffect(() => {
    if (connected)
      attempt(api.get<StoredFile[]>("logs").then((found) => setFiles(found.reverse())));
  }, [connected]);
  return (
    <Card
      title="Logs"
      tools={
        <>
          {busy && <span className="muted">Opening…</span>}
          <Button
            icon={Upload}
            disabled={!mayChange || busy}
            onClick={() => chooser.current?.click()}
          >
            Open a file
          </Button>
          <input
            ref={chooser}
            type="file"
            accept=".wpilog"
            hidden
            onChange={({ target }) => {
              if (target.files?.[0]) work(upload(target.files[0], files ?? []));
              target.value = "";
            }}
          />
        </>
      }
    >
      {files?.length === 0 ? (
        <Empty icon={History} title="The logs folder is empty">
          Each run in real time leaves a log there.
        </Empty>
      ) : (
        <ul className="log-list scroll">
          {files?.map(({ name, size = 0, modified = 0 }) => (
            <li key={name}>
              <button type="button" disabled={busy} onClick={() => work(open(name))}>
                <History size={17} className="muted" aria-hidden />
                <strong className="grow clip">{name}</strong>
                <span className="muted">
                  {new Date(modified).toLocaleString(undefined, {
                    dateStyle: "medium",
                    timeStyle: "short",
                  })}
                </span>
                <span className="muted size">{fixed(size / 1e6, 1)} MB</span>
              </button>
              <a
                className="button quiet icon-only"
                href={`/api/${logRoute(name)}`}
                download={name}
                aria-label={`Download ${name}`}
                title="Download"
              >
                <Download size={16} aria-hidden />
              </a>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

export function LogsTab() {
  const log = useStore(opened);
  return log ? <LogViewer log={log} onClose={() => opened.set(undefined)} /> : <LogList />;
}
