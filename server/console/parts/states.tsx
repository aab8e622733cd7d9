import type { ComponentChildren, VNode } from "preact";
import { Failure } from "../data/client.js";
import type { Load } from "../data/use-load.js";
import { Icon, type IconName } from "./icon.js";

interface EmptyProps {
  readonly icon: IconName;
  readonly title: string;
  readonly children?: ComponentChildren;
  readonly action?: ComponentChildren;
}

export function Empty({ icon, title, children, action }: EmptyProps): VNode {
  return (
    <div class="empty">
      <span class="empty-icon">
        <Icon name={icon} />
      </span>
      <h2>{title}</h2>
      <p>{children}</p>
      {action}
    </div>
  );
}

export function NotRecorded(): VNode {
  return (
    <div class="card">
      <Empty icon="lock" title="Not recorded">
        This API keeps no request log and no usage counts.
      </Empty>
    </div>
  );
}

const isSignedOut = (error: unknown): boolean => error instanceof Failure && error.status === 401;

function explain(error: unknown): string {
  if (isSignedOut(error)) return "Sign in to the application, then try again.";
  if (!(error instanceof Failure)) return "Something went wrong. Reload the page.";
  return error.status >= 500 && error.requestId
    ? `${error.message} (Request ${error.requestId})`
    : error.message;
}

/** Why an action failed, beside the button that started it. */
export function Problem({ error }: { error: unknown }): VNode | null {
  return error === undefined ? null : (
    <p class="callout danger" role="alert">
      <Icon name="warning" />
      {explain(error)}
    </p>
  );
}

interface LoadedProps<Value> {
  readonly load: Load<Value>;
  readonly children: (value: Value) => ComponentChildren;
}

/** A placeholder, then the content or the reason why there is none. */
export function Loaded<Value>({ load: { value, error, busy, reload }, children }: LoadedProps<Value>): VNode {
  if (error !== undefined) {
    const retry = (
      <button type="button" class="button" onClick={reload}>
        Try again
      </button>
    );
    const [icon, title] = isSignedOut(error)
      ? (["lock", "You are not signed in"] as const)
      : (["warning", "This could not be loaded"] as const);
    return (
      <div class="card" role="alert">
        <Empty icon={icon} title={title} action={retry}>
          {explain(error)}
        </Empty>
      </div>
    );
  }
  if (value === undefined) {
    return (
      <div class="card skeleton" role="status" aria-label="Loading">
        <span />
        <span />
        <span />
        <span />
      </div>
    );
  }
  return (
    <div class="loaded" aria-busy={busy}>
      {children(value)}
    </div>
  );
}
