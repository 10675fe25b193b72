import { RadioTower, TriangleAlert } from "lucide-react";
import { Component, Suspense, useEffect, useSyncExternalStore, type ReactNode } from "react";
import { useDriving } from "../controller/useDriving";
import logo from "../icon.svg";
import { live } from "../live/live";
import { useStore } from "../state/store";
import { Empty } from "../ui/controls";
import { Toasts } from "../ui/toasts";
import { Banners } from "./Banners";
import "./shell.css";
import { TABS } from "./tabs";
import { TopBar } from "./TopBar";

function onHashChange(listener: () => void) {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** Keeps the top bar, and so the way to disable the robot, when a tab fails. */
class Boundary extends Component<{ children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(problem: unknown) {
    return { problem: String(problem) };
  }

  override render() {
    if (!this.state.problem) return this.props.children;
    return (
      <Empty icon={TriangleAlert} title="This tab has failed. Reload the page.">
        {this.state.problem}
      </Empty>
    );
  }
}

function Shell({ robot }: { robot: string }) {
  const hash = useSyncExternalStore(onHashChange, () => location.hash.slice(1));
  const current = TABS.find((tab) => tab.id === hash) ?? TABS[0];
  useDriving();
  useEffect(() => {
    document.title = `${robot} · lib5839`;
  }, [robot]);
  return (
    <div className="shell">
      <nav aria-label="Tabs">
        <img src={logo} alt="lib5839" width={30} height={30} />
        {TABS.map((tab) => (
          <a key={tab.id} href={`#${tab.id}`} aria-current={tab === current ? "page" : undefined}>
            <tab.icon size={20} aria-hidden />
            {tab.title}
          </a>
        ))}
      </nav>
      <TopBar />
      <Banners />
      <main>
        <Boundary key={current?.id}>
          <Suspense>{current && <current.View />}</Suspense>
        </Boundary>
      </main>
      <Toasts />
    </div>
  );
}

export function App() {
  const documents = useStore(live.documents);
  if (documents) return <Shell robot={documents.status.robot} />;
  return (
    <div className="stack fill">
      <Empty icon={RadioTower} title="Waiting for the robot">
        This page connects by itself once the program is running.
      </Empty>
    </div>
  );
}
