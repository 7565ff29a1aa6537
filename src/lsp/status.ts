// What the server adds to the protocol. This file imports nothing, so that an editor's extension can use it.

/** The notification that is sent each time that a project is set up, with its status. */
export const PROJECT_NOTIFICATION = "skript/project";

/** The request that takes an open file's `{ uri }`, and gives the status of its project. */
export const PROJECT_REQUEST = "skript/projectOf";

/** What an editor is told of a project. */
export interface ProjectStatus {
  /** Where its config is, or would be. Commands are run there. */
  readonly folder: string;
  /** The folder whose scripts it has. With none, it has only those that are open. */
  readonly scripts: string | undefined;
  /** The server's folder, if the scripts are in one. */
  readonly server: string | undefined;
  /** The version of Skript that its server has, if that is known. */
  readonly skriptVersion: string | undefined;
  readonly hasCatalog: boolean;
  /** The addons of its config that were left out, as they are code and the folder is not trusted. */
  readonly withheld: readonly string[];
  readonly notes: readonly string[];
  /** Why its set-up failed. It then goes by the default addons. */
  readonly fault: string | undefined;
}
