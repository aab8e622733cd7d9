-- Written by specbound 0.2.0 and dumped with pg_dump --inserts. Never edit it: add a dump of a later version.
CREATE SCHEMA specbound;
CREATE TABLE public.kysely_migration (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);
CREATE TABLE public.notes (
    tenant text NOT NULL,
    environment text NOT NULL,
    text text NOT NULL
);
ALTER TABLE ONLY public.notes FORCE ROW LEVEL SECURITY;
CREATE TABLE specbound.audit (
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    tenant text NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    key_id text,
    details jsonb NOT NULL
);
ALTER TABLE specbound.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME specbound.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE specbound.idempotency_records (
    id bytea NOT NULL,
    fingerprint bytea NOT NULL,
    status smallint NOT NULL,
    headers text NOT NULL,
    body bytea,
    expires_at timestamp with time zone NOT NULL,
    parameters text
);
CREATE TABLE specbound.keys (
    id text NOT NULL,
    tenant text NOT NULL,
    other_tenants text[] NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    environment text NOT NULL,
    scopes text[] NOT NULL,
    client_id text,
    hint text NOT NULL,
    secret_hash text,
    sealed_secret text,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    revoked_at timestamp with time zone,
    last_used_at timestamp with time zone,
    replaced_by text,
    origin_id text,
    imported boolean DEFAULT false NOT NULL,
    CONSTRAINT keys_environment_check CHECK ((environment = ANY (ARRAY['live'::text, 'test'::text]))),
    CONSTRAINT keys_kind_check CHECK ((kind = ANY (ARRAY['secret'::text, 'publishable'::text, 'signing'::text])))
);
CREATE TABLE specbound.limit_overrides (
    tenant text NOT NULL,
    environment text NOT NULL,
    key_id text NOT NULL,
    bucket text NOT NULL,
    max_requests bigint NOT NULL,
    window_ms bigint,
    CONSTRAINT limit_overrides_max_requests_check CHECK ((max_requests > 0)),
    CONSTRAINT limit_overrides_window_ms_check CHECK ((window_ms > 0))
);
CREATE TABLE specbound.migrations (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);
CREATE TABLE specbound.nonces (
    id bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE specbound.older_versions (
    is_only boolean DEFAULT true NOT NULL,
    names text[] NOT NULL,
    CONSTRAINT older_versions_is_only_check CHECK (is_only)
);
CREATE TABLE specbound.requests (
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    request_id text NOT NULL,
    tenant text NOT NULL,
    environment text,
    key_id text,
    client_id text,
    user_id text,
    address text NOT NULL,
    operation text NOT NULL,
    status smallint NOT NULL,
    code text,
    duration_ms double precision NOT NULL,
    version text DEFAULT ''::text NOT NULL
);
ALTER TABLE specbound.requests ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME specbound.requests_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE specbound.usage (
    tenant text NOT NULL,
    hour timestamp with time zone NOT NULL,
    environment text NOT NULL,
    key_id text NOT NULL,
    client_id text NOT NULL,
    operation text NOT NULL,
    operation_id text,
    requests bigint NOT NULL,
    errors bigint NOT NULL,
    rate_limited bigint NOT NULL,
    refused_keys bigint NOT NULL
);
CREATE TABLE specbound.version_usage (
    tenant text NOT NULL,
    hour timestamp with time zone NOT NULL,
    environment text NOT NULL,
    key_id text NOT NULL,
    client_id text NOT NULL,
    operation text NOT NULL,
    operation_id text,
    requests bigint NOT NULL,
    errors bigint NOT NULL,
    rate_limited bigint NOT NULL,
    refused_keys bigint NOT NULL,
    version text NOT NULL
);
CREATE TABLE specbound.webhook_attempts (
    endpoint_id text NOT NULL,
    delivery_id bigint NOT NULL,
    number integer NOT NULL,
    at timestamp with time zone NOT NULL,
    duration_ms integer NOT NULL,
    status smallint,
    error text,
    response text NOT NULL
);
CREATE TABLE specbound.webhook_deliveries (
    endpoint_id text NOT NULL,
    id bigint NOT NULL,
    event_id text NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    due_at timestamp with time zone,
    retries boolean DEFAULT true NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    claim integer DEFAULT 0 NOT NULL,
    created_at timestamp with time zone NOT NULL,
    version text,
    body text
)
WITH (autovacuum_vacuum_scale_factor='0.02');
ALTER TABLE specbound.webhook_deliveries ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME specbound.webhook_deliveries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE specbound.webhook_endpoints (
    id text NOT NULL,
    tenant text NOT NULL,
    environment text NOT NULL,
    url text NOT NULL,
    events text[],
    status text NOT NULL,
    disabled_reason text,
    sealed_secret text NOT NULL,
    sealed_previous text,
    previous_until timestamp with time zone,
    failing_since timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    version text DEFAULT ''::text NOT NULL
);
CREATE TABLE specbound.webhook_events (
    id text NOT NULL,
    type text NOT NULL,
    body text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    version text
);
INSERT INTO public.kysely_migration VALUES ('notes', '2026-12-24T13:38:53.994Z');
INSERT INTO public.notes VALUES ('acme', 'live', 'first');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-24 12:00:00+00', 'acme', 'server', 'key.created', 'key_1a520LHy03PblNSXUcL5', '{"kind": "secret", "name": "first", "scopes": ["*"], "expiresAt": null, "environment": "live"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-24 12:00:00+00', 'acme', 'server', 'key.rotated', 'key_1a520LHy03PblNSXUcL5', '{"name": "first", "replacedBy": "key_mIAhAG2Bz9nKDIoNDqFS", "graceEndsAt": "2026-12-24T12:00:00.000Z"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-24 12:00:00+00', 'globex', 'server', 'key.imported', 'key_3C30G40yMbnyxiI09EmP', '{"kind": "secret", "name": "imported", "scopes": ["*"], "expiresAt": null, "environment": "live"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-24 12:00:00+00', 'acme', 'server', 'webhook.created', NULL, '{"url": "http://127.0.0.1:44025/hook", "events": null, "endpointId": "ep_0404e63e0cc845aff7f12018efbc", "environment": "live"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-24 12:00:00+00', 'acme', 'server', 'webhook.rotated', NULL, '{"url": "http://127.0.0.1:44025/hook", "endpointId": "ep_0404e63e0cc845aff7f12018efbc", "environment": "live", "graceEndsAt": "2026-12-25T12:00:00.000Z"}');
INSERT INTO specbound.idempotency_records VALUES ('\xf4b9ef8e72c72ca77d1fa51fe373aab8c24650b02bdee038c76f3896cf2d78fa', '\x9c73b5526a74fc12bbc4c865b6db4e89f8d12fdd10be1c395dd78294781c35a6', 201, '{"content-type":"application/json"}', '\x7b226964223a226d73675f39353036333631363162323638653435303662646134316632383931227d', '2026-12-25 12:00:00+00', '{"header api-version":"eBItEAd7Z6wy5ckTr9ckCU"}');
INSERT INTO specbound.keys VALUES ('key_1a520LHy03PblNSXUcL5', 'acme', '{}', 'first', 'secret', 'live', '{*}', NULL, 'test_sk_live_…BxL5', '342f72d7b8db71f8da362536d9f0e35b3bf4a7226d5ea226986d659011293dbe', NULL, '2026-12-24 12:00:00+00', '2026-12-24 12:00:00+00', NULL, NULL, 'key_mIAhAG2Bz9nKDIoNDqFS', NULL, false);
INSERT INTO specbound.keys VALUES ('key_3C30G40yMbnyxiI09EmP', 'globex', '{}', 'imported', 'secret', 'live', '{*}', NULL, 'imported', '7bca119e28285139ca34b43ace166efcba58fd5ea7afb8e13538da489ff6a740', NULL, '2026-12-24 12:00:00+00', NULL, NULL, NULL, NULL, NULL, true);
INSERT INTO specbound.keys VALUES ('key_mIAhAG2Bz9nKDIoNDqFS', 'acme', '{}', 'first', 'secret', 'live', '{*}', NULL, 'test_sk_live_…ATjc', '38b9c9446e992a7b1f6fb575ec76562522a242729eb740e737b3a8d0360f6e7f', NULL, '2026-12-24 12:00:00+00', NULL, NULL, '2026-12-24 12:00:00+00', NULL, 'key_1a520LHy03PblNSXUcL5', false);
INSERT INTO specbound.migrations VALUES ('001-policies', '2026-12-24T13:38:53.810Z');
INSERT INTO specbound.migrations VALUES ('002-activity', '2026-12-24T13:38:53.835Z');
INSERT INTO specbound.migrations VALUES ('003-origins-and-filters', '2026-12-24T13:38:53.878Z');
INSERT INTO specbound.migrations VALUES ('004-idempotent-parameters', '2026-12-24T13:38:53.880Z');
INSERT INTO specbound.migrations VALUES ('005-imported-keys', '2026-12-24T13:38:53.883Z');
INSERT INTO specbound.migrations VALUES ('006-webhooks', '2026-12-24T13:38:53.932Z');
INSERT INTO specbound.migrations VALUES ('007-versions', '2026-12-24T13:38:53.960Z');
INSERT INTO specbound.migrations VALUES ('008-older-versions', '2026-12-24T13:38:53.967Z');
INSERT INTO specbound.older_versions VALUES (true, '{1.1.0,2.0.0}');
INSERT INTO specbound.requests OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-24 12:00:00+00', 'stored-request', 'acme', 'live', 'key_mIAhAG2Bz9nKDIoNDqFS', NULL, NULL, '127.0.0.1', 'POST /orders', 201, NULL, 60.2, '2.0.0');
INSERT INTO specbound.version_usage VALUES ('acme', '2026-12-24 12:00:00+00', 'live', 'key_mIAhAG2Bz9nKDIoNDqFS', '', 'POST /orders', 'idempotent', 1, 0, 0, 0, '2.0.0');
INSERT INTO specbound.webhook_attempts VALUES ('ep_0404e63e0cc845aff7f12018efbc', 1, 1, '2026-12-24 12:00:00+00', 6, 503, NULL, '');
INSERT INTO specbound.webhook_deliveries OVERRIDING SYSTEM VALUE VALUES ('ep_0404e63e0cc845aff7f12018efbc', 1, 'msg_950636161b268e4506bda41f2891', 'pending', '2026-12-24 12:00:05.027+00', true, 1, 1, 1, '2026-12-24 12:00:00+00', '1.1.0', '{"type":"order.created","data":{"number":5}}');
INSERT INTO specbound.webhook_endpoints VALUES ('ep_0404e63e0cc845aff7f12018efbc', 'acme', 'live', 'http://127.0.0.1:44025/hook', NULL, 'active', NULL, 'v1.4bb06f8e.-zksmb9Su419i3y-.FWqBymzudDGpCoV4E11slyxlnD-3R0EEPCZhvKvZBYhXuv6px84j5cmShUxXGvkNT-c.It-BJQ_jI7o7XkAdlc_8nw', 'v1.4bb06f8e.GITYVmtQXcY2un1l.I6tgnpdlvAWeOJkK8kKx_8BHo8q36W_6ZAcpYdDaFCf1vNfZwiEpCg-9a36j9modL6I.fQ0-NDMAyMtoxRFDaIJPrQ', '2026-12-25 12:00:00+00', '2026-12-24 12:00:00+00', '2026-12-24 12:00:00+00', '1.1.0');
INSERT INTO specbound.webhook_events VALUES ('msg_950636161b268e4506bda41f2891', 'order.created', '{"type":"order.created","data":{"id":5}}', '2026-12-24 12:00:00+00', '3.0.0');
SELECT pg_catalog.setval('specbound.audit_id_seq', 5, true);
SELECT pg_catalog.setval('specbound.requests_id_seq', 1, true);
SELECT pg_catalog.setval('specbound.webhook_deliveries_id_seq', 1, true);
ALTER TABLE ONLY public.kysely_migration
    ADD CONSTRAINT kysely_migration_pkey PRIMARY KEY (name);
ALTER TABLE ONLY specbound.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY specbound.idempotency_records
    ADD CONSTRAINT idempotency_records_pkey PRIMARY KEY (id);
ALTER TABLE ONLY specbound.keys
    ADD CONSTRAINT keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY specbound.keys
    ADD CONSTRAINT keys_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY specbound.limit_overrides
    ADD CONSTRAINT limit_overrides_pkey PRIMARY KEY (tenant, environment, key_id, bucket);
ALTER TABLE ONLY specbound.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);
ALTER TABLE ONLY specbound.nonces
    ADD CONSTRAINT nonces_pkey PRIMARY KEY (id);
ALTER TABLE ONLY specbound.older_versions
    ADD CONSTRAINT older_versions_pkey PRIMARY KEY (is_only);
ALTER TABLE ONLY specbound.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (tenant, at, id);
ALTER TABLE ONLY specbound.usage
    ADD CONSTRAINT usage_pkey PRIMARY KEY (tenant, hour, environment, key_id, client_id, operation);
ALTER TABLE ONLY specbound.version_usage
    ADD CONSTRAINT version_usage_pkey PRIMARY KEY (tenant, hour, environment, key_id, client_id, operation, version);
ALTER TABLE ONLY specbound.webhook_attempts
    ADD CONSTRAINT webhook_attempts_pkey PRIMARY KEY (endpoint_id, delivery_id, number);
ALTER TABLE ONLY specbound.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (endpoint_id, id);
ALTER TABLE ONLY specbound.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);
ALTER TABLE ONLY specbound.webhook_events
    ADD CONSTRAINT webhook_events_pkey PRIMARY KEY (id);
CREATE INDEX audit_tenant_id_idx ON specbound.audit USING btree (tenant, id);
CREATE INDEX idempotency_records_expires_at_idx ON specbound.idempotency_records USING btree (expires_at);
CREATE INDEX keys_tenant_created_at_idx ON specbound.keys USING btree (tenant, created_at);
CREATE INDEX nonces_expires_at_idx ON specbound.nonces USING btree (expires_at);
CREATE INDEX requests_at_idx ON specbound.requests USING btree (at);
CREATE INDEX requests_by_environment ON specbound.requests USING btree (tenant, environment, at, id) WHERE (environment IS NOT NULL);
CREATE INDEX requests_by_key ON specbound.requests USING btree (tenant, key_id, at, id) WHERE (key_id IS NOT NULL);
CREATE INDEX requests_by_operation ON specbound.requests USING btree (tenant, operation, at, id);
CREATE INDEX requests_by_version ON specbound.requests USING btree (tenant, version, at, id);
CREATE INDEX requests_failed ON specbound.requests USING btree (tenant, at, id) WHERE (status >= 400);
CREATE INDEX requests_rate_limited ON specbound.requests USING btree (tenant, at, id) WHERE (status = 429);
CREATE INDEX requests_refused ON specbound.requests USING btree (tenant, at, id) WHERE (status = ANY (ARRAY[401, 403]));
CREATE INDEX requests_request_id_idx ON specbound.requests USING btree (request_id);
CREATE INDEX requests_server_error ON specbound.requests USING btree (tenant, at, id) WHERE (status >= 500);
CREATE INDEX requests_succeeded ON specbound.requests USING btree (tenant, at, id) WHERE (status < 400);
CREATE INDEX usage_hour_idx ON specbound.usage USING btree (hour);
CREATE INDEX version_usage_hour_idx ON specbound.version_usage USING btree (hour);
CREATE INDEX webhook_deliveries_created_at_idx ON specbound.webhook_deliveries USING btree (created_at);
CREATE INDEX webhook_deliveries_endpoint_id_due_at_idx ON specbound.webhook_deliveries USING btree (endpoint_id, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX webhook_endpoints_tenant_environment_idx ON specbound.webhook_endpoints USING btree (tenant, environment);
CREATE INDEX webhook_events_created_at_idx ON specbound.webhook_events USING btree (created_at);
ALTER TABLE ONLY specbound.keys
    ADD CONSTRAINT keys_replaced_by_fkey FOREIGN KEY (replaced_by) REFERENCES specbound.keys(id);
ALTER TABLE ONLY specbound.webhook_attempts
    ADD CONSTRAINT webhook_attempts_endpoint_id_delivery_id_fkey FOREIGN KEY (endpoint_id, delivery_id) REFERENCES specbound.webhook_deliveries(endpoint_id, id) ON DELETE CASCADE;
ALTER TABLE public.notes ENABLE ROW LEVEL SECURITY;
CREATE POLICY specbound_permit ON public.notes USING (true);
CREATE POLICY specbound_tenants ON public.notes AS RESTRICTIVE USING ((((tenant = NULLIF(current_setting('specbound.tenant'::text, true), ''::text)) AND (environment = NULLIF(current_setting('specbound.environment'::text, true), ''::text))) OR (current_setting('specbound.all_tenants'::text, true) = 'on'::text)));
