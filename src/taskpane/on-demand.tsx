import type { FunctionComponent, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

/** A view whose code is fetched when it is first shown, so that the pane starts sooner. */
export function onDemand<Props extends object>(load: () => Promise<FunctionComponent<Props>>): (props: Props) => VNode {
  let Loaded: FunctionComponent<Props> | undefined;
  return function OnDemand(props: Props): VNode {
    const [state, setState] = useState<"loading" | "loaded" | "failed">("loading");
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (component) => {
          Loaded = component;
          setState("loaded");
        },
        () => setState("failed"),
      );
    }, []);
    if (Loaded) return <Loaded {...props} />;
    return state === "failed" ? (
      <p class="card problem">This part could not be loaded. Check the connection, then close and reopen the pane.</p>
    ) : (
      <p class="hint loading">Loading…</p>
    );
  };
}
