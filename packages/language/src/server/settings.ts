import { DefaultConfigurationProvider, type ConfigurationInitializedParams } from 'langium';
import type { DidChangeConfigurationParams } from 'vscode-languageserver';

/** Langium's provider asks for the settings only once. A client that does not push them must be asked at each change. */
export class RatConfigurationProvider extends DefaultConfigurationProvider {
  private fetch: ConfigurationInitializedParams['fetchConfiguration'];

  override async initialized({ fetchConfiguration }: ConfigurationInitializedParams): Promise<void> {
    if (this.workspaceConfig) this.fetch = fetchConfiguration;
    await this.ask();
    this._ready.resolve();
  }

  override updateConfiguration(change: DidChangeConfigurationParams): void {
    super.updateConfiguration(change);
    void this.ask();
  }

  private async ask(): Promise<void> {
    const answer = (await this.fetch?.([{ section: 'rat' }]).catch(() => null)) as
      unknown[] | null | undefined;
    if (answer?.[0]) super.updateConfiguration({ settings: { rat: answer[0] } });
  }
}
