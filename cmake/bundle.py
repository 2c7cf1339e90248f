"""Put shared libraries into the wheel's package, with their licences. Wheel.cmake runs this."""
import argparse
import importlib.metadata
import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

#: The name of the package that installed a file, and the texts of its licence.
Licence = tuple[str, list[Path]]


def bundle(libraries: list[Path], package: Path) -> None:
    """Copy each library under a name of our own, such as mltz.so.1 for libz.so.1.

    A process loads one library of each name, so under its own name our copy would be forced on
    every package that is imported later. A name of the same length can be changed in place.
    """
    names = {library.name: "mlt" + library.name[3:] for library in libraries}
    for library in libraries:
        shutil.copyfile(library, package / "lib" / names[library.name])
    for path in filter(Path.is_file, package.rglob("*")):
        content = path.read_bytes()
        if content.startswith(b"\x7fELF"):
            for old, new in names.items():
                content = content.replace(f"{old}\0".encode(), f"{new}\0".encode())
            path.write_bytes(content)


def ask(*command: str | Path) -> list[str]:
    if not shutil.which(command[0]):
        return []
    done = subprocess.run(command, capture_output=True, text=True)
    return [] if done.returncode else done.stdout.splitlines()


def from_pip(file: Path) -> Iterator[Licence]:
    for package in importlib.metadata.distributions():
        if file.is_relative_to(Path(str(package.locate_file(package.name))).resolve()):
            yield package.name, [Path(it.locate()) for it in package.files or ()
                                 if it.name.startswith("LICENSE")]


def from_conda(file: Path) -> Iterator[Licence]:
    for prefix in file.parents:
        for record in prefix.glob("conda-meta/*.json"):
            package = json.loads(record.read_text())
            if str(file.relative_to(prefix)) in package["files"]:
                texts = Path(package["extracted_package_dir"]).glob("info/licenses/**/*")
                yield package["name"], list(texts)


def from_dpkg(file: Path) -> Iterator[Licence]:
    # It knows some files by the name that they had before /lib became a link to /usr/lib.
    for line in ask("dpkg", "--search", "*" + str(file).removeprefix("/usr")):
        name = line.partition(":")[0]
        notice = Path("/usr/share/doc", name, "copyright")
        cited = re.findall(r"/usr/share/common-licenses/[\w.-]*\w",
                           notice.read_text(errors="replace") if notice.is_file() else "")
        yield name, [notice, *map(Path, cited)]


def from_rpm(file: Path) -> Iterator[Licence]:
    for name in ask("rpm", "--query", "--queryformat", "%{NAME}\n", "--file", file):
        yield name, list(map(Path, ask("rpm", "--query", "--licensefiles", name)))


def copy_licence(file: Path, folder: Path) -> None:
    for source in (from_pip, from_conda, from_dpkg, from_rpm):
        for name, paths in source(file):
            if texts := list(filter(Path.is_file, paths)):
                (folder / name).mkdir(parents=True, exist_ok=True)
                for text in texts:
                    shutil.copyfile(text, folder / name / text.name)
                return
    print(f"warning: no licence was found for {file}; add it before you pass the wheel on",
          file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("package", type=Path)
    parser.add_argument("licences", type=Path)
    parser.add_argument("--shared", type=Path, nargs="*")
    parser.add_argument("--compiled-in", type=Path, nargs="*", help="folders of CMake packages")
    given = parser.parse_args()
    bundle(given.shared, given.package)
    for file in (*given.shared, *(min(folder.glob("*.cmake")) for folder in given.compiled_in)):
        copy_licence(file.resolve(), given.licences)


if __name__ == "__main__":
    main()
