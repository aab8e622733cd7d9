import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Environment, NewWebhookEndpoint, Session, WebhookEndpoint } from "../data/client.js";
import { FormDialog } from "../parts/dialog.js";
import { ENVIRONMENTS, Input, Segments, Select } from "../parts/fields.js";
import { versionOptions } from "../parts/filters.js";

const SUBSCRIPTIONS = [
  ["all", "All events"],
  ["some", "Only some"],
] as const;

interface Props {
  readonly session: Session;
  /** The endpoint to edit. Absent for a new one. */
  readonly subject?: WebhookEndpoint;
  readonly onSubmit: (endpoint: NewWebhookEndpoint) => Promise<void>;
  readonly onClose: () => void;
}

export function EndpointForm({ session, subject, onSubmit, onClose }: Props): VNode {
  const { events: catalogue = [], allGrantable = false } = session.webhooks ?? {};
  const [url, setUrl] = useState(subject?.url ?? "");
  const [environment, setEnvironment] = useState<Environment>("live");
  const [subscription, setSubscription] = useState<"all" | "some">(
    subject?.events || !allGrantable ? "some" : "all",
  );
  const [chosen, setChosen] = useState(subject?.events ?? []);
  const versions = versionOptions(session);
  const [version, setVersion] = useState(
    versions.length > 0 ? (subject?.version ?? versions[0]?.[0]) : undefined,
  );
  // The API may have dropped a type since the endpoint was added.
  const events =
    subscription === "some"
      ? catalogue.map(({ type }) => type).filter((type) => chosen.includes(type))
      : null;
  const hasNoChoice = events !== null && !catalogue.some(({ grantable }) => grantable);
  const toggle = (type: string): void =>
    setChosen(chosen.includes(type) ? chosen.filter((each) => each !== type) : [...chosen, type]);

  return (
    <FormDialog
      title={subject ? "Edit the endpoint" : "Add an endpoint"}
      verb={subject ? "Save endpoint" : "Add endpoint"}
      disabled={hasNoChoice}
      onSubmit={() => onSubmit({ url: url.trim(), environment, events, version })}
      onClose={onClose}
    >
      <Input
        label="URL"
        attributes={{ type: "url", placeholder: "https://example.com/webhooks", spellcheck: false }}
        value={url}
        onChange={setUrl}
      />
      <div class="field-row">
        {!subject && (
          <Segments
            label="Environment"
            value={environment}
            options={ENVIRONMENTS}
            onChange={setEnvironment}
          />
        )}
        {allGrantable && (
          <Segments
            label="Receives"
            value={subscription}
            options={SUBSCRIPTIONS}
            onChange={setSubscription}
          />
        )}
      </div>
      {version !== undefined && (
        <Select
          label="Version"
          value={version}
          options={versions}
          onChange={setVersion}
          hint="Events have the form of this version. One that has been tried keeps its form until you resend it."
        />
      )}
      {events && (
        <fieldset class="field">
          <legend>Events</legend>
          <div class="checklist">
            {catalogue.map(({ type, summary, grantable }) => (
              <label key={type}>
                <input
                  type="checkbox"
                  disabled={!grantable}
                  required={events.length === 0}
                  checked={events.includes(type)}
                  onChange={() => toggle(type)}
                />
                <code>{type}</code>
                <span>{summary}</span>
              </label>
            ))}
          </div>
          {hasNoChoice && (
            <p class="hint">An endpoint needs at least one event, and there is none that you may choose.</p>
          )}
          {catalogue.some(({ grantable }) => !grantable) && (
            <p class="hint">You can choose only the events whose scopes you may give to a key.</p>
          )}
        </fieldset>
      )}
    </FormDialog>
  );
}
