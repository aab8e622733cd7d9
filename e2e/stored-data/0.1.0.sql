-- Written by specbound 0.1.0 and dumped with pg_dump --inserts. Never edit it: add a dump of a later version.
CREATE SCHEMA specbound;
CREATE TABLE public.kysely_migration (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);
CREATE TABLE public.kysely_migration_lock (
    id character varying(255) NOT NULL,
    is_locked integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.orders (
    id integer NOT NULL,
    ref text NOT NULL
);
CREATE SEQUENCE public.orders_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.orders_id_seq OWNED BY public.orders.id;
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
    expires_at timestamp with time zone NOT NULL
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
CREATE TABLE specbound.migrations_lock (
    id character varying(255) NOT NULL,
    is_locked integer DEFAULT 0 NOT NULL
);
CREATE TABLE specbound.nonces (
    id bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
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
    duration_ms double precision NOT NULL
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
ALTER TABLE ONLY public.orders ALTER COLUMN id SET DEFAULT nextval('public.orders_id_seq'::regclass);
INSERT INTO public.kysely_migration VALUES ('001-orders', '2026-12-21T07:52:17.435Z');
INSERT INTO public.kysely_migration_lock VALUES ('migration_lock', 0);
INSERT INTO public.orders VALUES (1, 'first');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-01 12:00:00+00', 'acme', 'server', 'key.created', 'key_DbD8FLtjgA3eBmn7h4Mj', '{"kind": "secret", "name": "live", "scopes": ["*"], "expiresAt": null, "environment": "live"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-01 12:00:00+00', 'acme', 'server', 'key.rotated', 'key_DbD8FLtjgA3eBmn7h4Mj', '{"name": "live", "replacedBy": "key_H7qLRyFAit4EyTslPfAx", "graceEndsAt": "2026-12-01T12:00:00.000Z"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-01 12:00:00+00', 'acme', 'server', 'key.created', 'key_7sGM19fY5PN74nMRxrsS', '{"kind": "secret", "name": "revoked", "scopes": [], "expiresAt": null, "environment": "live"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-01 12:00:00+00', 'acme', 'admin', 'key.revoked', 'key_7sGM19fY5PN74nMRxrsS', '{"name": "revoked"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-01 12:00:00+00', 'acme', 'server', 'key.created', 'key_PKrJOU6LEygdtf66UsFD', '{"kind": "signing", "name": "signing", "scopes": [], "expiresAt": null, "environment": "test"}');
INSERT INTO specbound.audit OVERRIDING SYSTEM VALUE VALUES (6, '2026-12-01 12:00:00+00', 'acme', 'server', 'limit.set', NULL, '{"limit": 75, "bucket": "fifty", "window": "30m", "environment": "live"}');
INSERT INTO specbound.idempotency_records VALUES ('\xf4b9ef8e72c72ca77d1fa51fe373aab8c24650b02bdee038c76f3896cf2d78fa', '\x78d3d61c3fcda48ff0d259cf2130ba0a9905555c6ca1030ae48ea643027980fb', 201, '{"content-type":"application/json"}', '\x7b226964223a312c22726566223a226669727374227d', '2026-12-02 12:00:00+00');
INSERT INTO specbound.keys VALUES ('key_DbD8FLtjgA3eBmn7h4Mj', 'acme', '{}', 'live', 'secret', 'live', '{*}', NULL, 'api_sk_live_…EnGH', '79e2b9ff236e79efecb2ebeddadd13c870f28fef58d93b83db4bdef4a30fba2d', NULL, '2026-12-01 12:00:00+00', '2026-12-01 12:00:00+00', NULL, NULL, 'key_H7qLRyFAit4EyTslPfAx');
INSERT INTO specbound.keys VALUES ('key_7sGM19fY5PN74nMRxrsS', 'acme', '{}', 'revoked', 'secret', 'live', '{}', NULL, 'api_sk_live_…OuH1', 'a6fa5b2f40687c1dd663199b7c72ca346bc23c2fd81acec636eedbbe9077ee68', NULL, '2026-12-01 12:00:00+00', NULL, '2026-12-01 12:00:00+00', NULL, NULL);
INSERT INTO specbound.keys VALUES ('key_H7qLRyFAit4EyTslPfAx', 'acme', '{}', 'live', 'secret', 'live', '{*}', NULL, 'api_sk_live_…Km0M', 'd6969617841b33ae49553da8b02e6657d3f78e1ddbe7c3bd76750d578f0aea54', NULL, '2026-12-01 12:00:00+00', NULL, NULL, '2026-12-01 12:00:00+00', NULL);
INSERT INTO specbound.keys VALUES ('key_PKrJOU6LEygdtf66UsFD', 'acme', '{}', 'signing', 'signing', 'test', '{}', 'warehouse', 'api_sig_test_…1UVT', NULL, 'v1.9dbd30e7.oQRkTB6ADlta2cTd.9b45n3z5Lw4Bl3S_ByCcS4WbqF2I744Mdf25F5WBn4esKZ9DfufnQvZ2ZGcfjYMY7w.RcS46OXdL3G-o0skWJ-j1w', '2026-12-01 12:00:00+00', NULL, NULL, '2026-12-01 12:00:00+00', NULL);
INSERT INTO specbound.limit_overrides VALUES ('acme', 'live', '', 'fifty', 75, 1800000);
INSERT INTO specbound.migrations VALUES ('001-policies', '2026-12-21T07:52:17.257Z');
INSERT INTO specbound.migrations VALUES ('002-activity', '2026-12-21T07:52:17.322Z');
INSERT INTO specbound.migrations_lock VALUES ('migration_lock', 0);
INSERT INTO specbound.nonces VALUES ('\xdf8affbb8a622d4e608b7ebca014bde54b614dd3acefa75b9545c3a0ecf669e3', '2026-12-01 12:15:00+00');
INSERT INTO specbound.requests OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-01 12:00:00+00', 'stored-request', 'acme', 'live', 'key_H7qLRyFAit4EyTslPfAx', NULL, NULL, '127.0.0.1', 'POST /orders', 201, NULL, 55.8);
INSERT INTO specbound.requests OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-01 12:00:00+00', 'b3240752-da5b-4b77-bdad-819d83df4f18', 'acme', 'test', 'key_PKrJOU6LEygdtf66UsFD', 'warehouse', NULL, '127.0.0.1', 'POST /signed', 200, NULL, 45.5);
INSERT INTO specbound.usage VALUES ('acme', '2026-12-01 12:00:00+00', 'live', 'key_H7qLRyFAit4EyTslPfAx', '', 'POST /orders', 'order', 1, 0, 0, 0);
INSERT INTO specbound.usage VALUES ('acme', '2026-12-01 12:00:00+00', 'test', 'key_PKrJOU6LEygdtf66UsFD', 'warehouse', 'POST /signed', 'signed', 1, 0, 0, 0);
SELECT pg_catalog.setval('public.orders_id_seq', 1, true);
SELECT pg_catalog.setval('specbound.audit_id_seq', 6, true);
SELECT pg_catalog.setval('specbound.requests_id_seq', 2, true);
ALTER TABLE ONLY public.kysely_migration_lock
    ADD CONSTRAINT kysely_migration_lock_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY specbound.migrations_lock
    ADD CONSTRAINT migrations_lock_pkey PRIMARY KEY (id);
ALTER TABLE ONLY specbound.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);
ALTER TABLE ONLY specbound.nonces
    ADD CONSTRAINT nonces_pkey PRIMARY KEY (id);
ALTER TABLE ONLY specbound.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (tenant, at, id);
ALTER TABLE ONLY specbound.usage
    ADD CONSTRAINT usage_pkey PRIMARY KEY (tenant, hour, environment, key_id, client_id, operation);
CREATE INDEX audit_tenant_id_idx ON specbound.audit USING btree (tenant, id);
CREATE INDEX idempotency_records_expires_at_idx ON specbound.idempotency_records USING btree (expires_at);
CREATE INDEX keys_tenant_created_at_idx ON specbound.keys USING btree (tenant, created_at);
CREATE INDEX nonces_expires_at_idx ON specbound.nonces USING btree (expires_at);
CREATE INDEX requests_at_idx ON specbound.requests USING btree (at);
CREATE INDEX requests_request_id_idx ON specbound.requests USING btree (request_id);
CREATE INDEX usage_hour_idx ON specbound.usage USING btree (hour);
ALTER TABLE ONLY specbound.keys
    ADD CONSTRAINT keys_replaced_by_fkey FOREIGN KEY (replaced_by) REFERENCES specbound.keys(id);
