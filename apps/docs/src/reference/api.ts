import { join } from 'node:path';
import { Application, Converter, ReflectionKind, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { entryPoints, SITE } from '../checkout';

/** Writes one page for each entry point, from its TSDoc. A broken `{@link}` is an error. */
export async function writeApiReference(out: string): Promise<void> {
  const entries = Object.entries(entryPoints());
  const options: TypeDocOptions & PluginOptions = {
    name: 'API',
    plugin: ['typedoc-plugin-markdown'],
    entryPoints: entries.map(([, file]) => file),
    tsconfig: join(SITE, 'src/reference/tsconfig.api.json'),
    skipErrorChecking: true,
    out,
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    validation: { notExported: false },
    logLevel: 'Warn',
    router: 'module',
    entryFileName: 'index',
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    useHTMLAnchors: true,
    useHTMLEncodedBrackets: true,
    sanitizeComments: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    propertyMembersFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
    groupOrder: ['Functions', 'Classes', 'Variables', '*'],
  };
  const app = await Application.bootstrapWithPlugins(options, []);
  // TypeDoc names a module by its path. Users know it by the name that they import.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      const source = join(module.name, 'index.ts');
      module.name = entries.find(([, file]) => file.endsWith(source))?.[0] ?? module.name;
    }
  });
  // A parameter that is taken apart in the signature has no name of its own.
  app.converter.on(Converter.EVENT_CREATE_PARAMETER, (_, parameter) => {
    if (parameter.name === '__namedParameters') parameter.name = 'options';
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the packages');
  app.validate(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings())
    throw new Error('The API reference has the faults that are listed above');
}
