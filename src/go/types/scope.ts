import type { Grounded } from "../cache/grounds.js";
import type { Expr, Ident, Span } from "../syntax/ast.js";
import type { Origin } from "./construct.js";
import type { Declaration, GoSymbol, Signature, Type } from "./model.js";
import type { Recorder } from "./recorder.js";

/** The top-level declaration that is being checked, and the names around it. */
export interface Site {
  readonly declaration: Declaration;
  lookup(name: string): GoSymbol | undefined;
}

/** What a scope passes on to those inside it. */
export interface Setting {
  /** Undefined where only the type of a declaration is sought; bodies and elements are passed over then. */
  readonly recorder: Recorder | undefined;
  /** The enclosing function. */
  readonly signature: Signature | undefined;
  /** The enclosing constant. One that repeats an earlier expression sees the names of its own place. */
  readonly constant: { readonly iota: bigint; readonly offset: number } | undefined;
  /** Struct and interface types by their syntax, so that checking one twice gives the same fields and methods. */
  readonly literalTypes: WeakMap<Expr, Grounded<Type>>;
}

interface Entry {
  readonly symbol: GoSymbol;
  readonly visibleFrom: number;
}

/** A block of Go. Names are looked up by position, so it does not matter when a lookup is made. */
export class Scope implements Span {
  readonly start: number;
  readonly end: number;
  readonly recorder: Recorder | undefined;
  private entries: Map<string, Entry> | undefined;

  constructor(
    readonly site: Site,
    readonly setting: Setting,
    span: Span,
    private readonly parent?: Scope,
  ) {
    this.recorder = setting.recorder;
    this.start = span.start;
    this.end = span.end;
  }

  child(span: Span, changes?: Partial<Setting>): Scope {
    const scope = new Scope(this.site, changes ? changed(this.setting, changes) : this.setting, span, this);
    scope.recorder?.scopes.push(scope);
    return scope;
  }

  /** The same names, with nothing recorded. */
  silent(): Scope {
    return this.recorder ? this.child(this, { recorder: undefined }) : this;
  }

  originOf(ident: Ident | undefined): Origin {
    const { declaration } = this.site;
    return { name: ident?.name ?? "", package: declaration.package, file: declaration.file, ident };
  }

  declare(ident: Ident, symbol: GoSymbol, visibleFrom: number): void {
    this.recorder?.symbols.set(ident, symbol);
    this.add(ident.name, symbol, visibleFrom);
  }

  add(name: string, symbol: GoSymbol, visibleFrom: number): void {
    if (name === "_") return;
    this.entries ??= new Map();
    this.entries.set(name, { symbol, visibleFrom });
  }

  own(name: string): GoSymbol | undefined {
    return this.entries?.get(name)?.symbol;
  }

  lookup(name: string, offset: number): GoSymbol | undefined {
    const at = this.setting.constant?.offset ?? offset;
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const entry = scope.entries?.get(name);
      if (entry && entry.visibleFrom <= at) return entry.symbol;
    }
    return this.site.lookup(name);
  }
}

/** A spread would give each result a shape of its own, which slows down all code that reads a setting. */
function changed({ recorder, signature, constant, literalTypes }: Setting, changes: Partial<Setting>): Setting {
  return Object.assign({ recorder, signature, constant, literalTypes }, changes);
}
