--
-- PostgreSQL database dump
--

\restrict key

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: postgres; Type: DATABASE; Schema: -; Owner: owner
--

CREATE DATABASE postgres WITH TEMPLATE = template0 ENCODING = 'UTF8' LOCALE_PROVIDER = libc LOCALE = 'C';


ALTER DATABASE postgres OWNER TO owner;

\unrestrict key
\connect postgres
\restrict key

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: DATABASE postgres; Type: COMMENT; Schema: -; Owner: owner
--

COMMENT ON DATABASE postgres IS 'default administrative connection database';


--
-- Name: f(); Type: FUNCTION; Schema: public; Owner: owner
--

CREATE FUNCTION public.f() RETURNS text
    LANGUAGE plpgsql
    AS $_$ begin return '$$'''; -- it's
end $_$;


ALTER FUNCTION public.f() OWNER TO owner;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: it's; Type: TABLE; Schema: public; Owner: owner
--

CREATE TABLE public."it's" (
    id integer,
    "a "" (b;" text DEFAULT '\'''::text
);


ALTER TABLE public."it's" OWNER TO owner;

--
-- Name: sets; Type: TABLE; Schema: public; Owner: owner
--

CREATE TABLE public.sets (
    j jsonb,
    CONSTRAINT sets_j_check CHECK (((j ?| ARRAY['a'::text]) AND ((j #- '{b}'::text[]) ? 'c'::text)))
);


ALTER TABLE public.sets OWNER TO owner;

--
-- Name: TABLE sets; Type: COMMENT; Schema: public; Owner: owner
--

COMMENT ON TABLE public.sets IS 'O''Brien /* \';


--
-- Data for Name: it's; Type: TABLE DATA; Schema: public; Owner: owner
--

COPY public."it's" (id, "a "" (b;") FROM stdin;
0	O'Brien
1	
2	'
3	''
4	\\
5	\\'
6	ends in \\
7	\\n
8	\\.
9	a\n\\.\nb
10	\\N
11	say "hi"
12	`
13	[it's
14	tab\there
15	two\nlines
16	cr\rand crlf\r\n
17	-- no
18	/* no
19	*/
20	# no
21	$$
22	$a$
23	;
24	?
25	é名😀
26	\b\v\f
27	100%_
28	E'
\.


--
-- Data for Name: sets; Type: TABLE DATA; Schema: public; Owner: owner
--

COPY public.sets (j) FROM stdin;
\.


--
-- PostgreSQL database dump complete
--

\unrestrict key

