# Sourced: starts a throwaway PostgreSQL on loopback, sets TEST_DATABASE_URL, and stops it on exit.
pg_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
pg_home=$(mktemp -d)
pg_port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { process.stdout.write(`${s.address().port}`); s.close(); })')

# PostgreSQL refuses to run as root.
pg_user=()
if ((EUID == 0)); then
  chown postgres "$pg_home"
  pg_user=(runuser -u postgres --)
fi
pg() { (cd "$pg_home" && "${pg_user[@]}" "$pg_bin/$1" -D "$pg_home/data" "${@:2}"); }

trap 'pg pg_ctl -m immediate stop >/dev/null; rm -rf "$pg_home"' EXIT
pg initdb -A trust -U postgres -E UTF8 --no-locale >/dev/null
pg pg_ctl -w -l "$pg_home/log" -o "-p $pg_port -k $pg_home -c listen_addresses=127.0.0.1 -c fsync=off" start
export TEST_DATABASE_URL="postgres://postgres@127.0.0.1:$pg_port/postgres"
