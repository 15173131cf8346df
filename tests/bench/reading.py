"""How reading scales with the rows, and how quickly files past the limits are refused under a memory cap."""

import argparse
import io
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import openpyxl

from dplp.reading.reader import read_catalogue

MEMORY_CAP = 500 * 10**6
MEGABYTE = 2**20
CAPPED = f"""
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, ({MEMORY_CAP}, {MEMORY_CAP}))
from dplp.cli import main
sys.exit(main(["solve", sys.argv[1], "--pallet", "epal1"]))
"""


def catalogue(count):
    draw = random.Random(1).randint
    yield ["Artikel-Nr.", "Länge (cm)", "Breite (cm)", "Höhe (cm)", "Gewicht (kg)"]
    for number in range(count):
        yield [
            f"{number:07}",
            draw(120, 600) / 10,
            draw(80, 400) / 10,
            draw(100, 400) / 10,
            draw(1, 2500) / 100,
        ]


def as_csv(count):
    lines = (
        ";".join([name, *(str(cell).replace(".", ",") for cell in cells)])
        for name, *cells in catalogue(count)
    )
    return "\r\n".join(lines).encode("cp1252")


def as_xlsx(count):
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in catalogue(count):
        sheet.append(row)
    book.save(file)
    return file.getvalue()


def seconds_to_read(data, count, repeats):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        rows = read_catalogue(data, "epal1").rows
        times.append(time.process_time() - start)
        if sum(not isinstance(row.box, Exception) for row in rows) != count:
            sys.exit(f"The catalogue of {count:,} rows was misread.")
        del rows
    return min(times)


def write_refused_files(folder):
    with open(folder / "2 GB.csv", "wb") as file:
        file.truncate(2000 * MEGABYTE)
    (folder / "150,000 rows.csv").write_bytes(as_csv(150_000))
    (folder / "20,000 box types.csv").write_bytes(as_csv(20_000))
    (folder / "10 MB of random bytes.csv").write_bytes(random.Random(1).randbytes(10 * MEGABYTE))
    (folder / "10 MB of brackets.json").write_bytes(b"[" * 10 * MEGABYTE)
    source = zipfile.ZipFile(io.BytesIO(as_xlsx(1)))
    with zipfile.ZipFile(folder / "1 GB unpacked.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            with archive.open(name, "w") as part:
                part.write(source.read(name))
                for _ in range(1024 if "worksheets/" in name else 0):
                    part.write(b" " * MEGABYTE)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=100_000, help="the larger catalogue")
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    counts = arguments.rows // 10, arguments.rows
    print(f"| Format | CPU seconds, {counts[0]:,} rows | {counts[1]:,} rows | Ratio |\n|---|---|---|---|")
    for name, write in (("CSV", as_csv), ("XLSX", as_xlsx)):
        few, many = (seconds_to_read(write(count), count, arguments.repeats) for count in counts)
        print(f"| {name} | {few:.2f} | {many:.2f} | {many / few:.1f} |", flush=True)

    print(f"\n| Refused under {MEMORY_CAP // 10**6} MB | Seconds, with start-up | Message |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        write_refused_files(Path(folder))
        for path in sorted(Path(folder).iterdir()):
            start = time.perf_counter()
            done = subprocess.run([sys.executable, "-c", CAPPED, path], capture_output=True, text=True)
            if done.returncode != 2:
                sys.exit(f"{path.name} was not refused: {done.stderr}")
            message = done.stderr.splitlines()[0].removeprefix("error: ")
            print(f"| {path.name} | {time.perf_counter() - start:.2f} | {message} |", flush=True)


if __name__ == "__main__":
    main()
