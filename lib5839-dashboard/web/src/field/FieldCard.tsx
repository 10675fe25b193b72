import { lazy, Suspense, useState, type ReactNode } from "react";
import { live } from "../live/live";
import { Card, Segmented } from "../ui/controls";
import "./field.css";
import { Field2D, type FieldProps } from "./Field2D";

const Field3D = lazy(() => live.whenConnected().then(() => import("./Field3D")));
const VIEWS = [
  ["2d", "2D"],
  ["3d", "3D"],
] as const;

interface Props extends FieldProps {
  title?: string;
  /** Shown beside the title. */
  tools?: ReactNode;
  /** Shown under the field. */
  children?: ReactNode;
}

/** The field with marks on it, in 2D or 3D as the user chooses. */
export function FieldCard({ title = "Field", tools, children, ...view }: Props) {
  const [kind, setKind] = useState<"2d" | "3d">("2d");
  const chooser = <Segmented label="View" options={VIEWS} value={kind} onChange={setKind} />;
  return (
    <Card
      title={title}
      className="field-card"
      tools={
        <>
          {tools}
          {chooser}
        </>
      }
    >
      <div className="field-view">
        <Suspense>{kind === "2d" ? <Field2D {...view} /> : <Field3D {...view} />}</Suspense>
      </div>
      {children}
    </Card>
  );
}
