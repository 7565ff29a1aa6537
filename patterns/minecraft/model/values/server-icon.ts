/** The picture beside a server's name, known by the path of its file. */
export class ServerIcon {
  constructor(readonly path: string) {}

  toString(): string {
    return this.path;
  }
}

export const DEFAULT_ICON = new ServerIcon("server-icon.png");
