namespace Refine.Analyzer.Lowering;

/// <summary>Builds the blocks of one procedure.</summary>
internal class Emitter
{
    private readonly Block _entry = new(null);
    private readonly Func<int> _nextName;

    public Emitter(Func<int> nextName) => (Current, _nextName) = (_entry, nextName);

    public Block Current { get; set; }

    /// <summary>Where exceptions go from the blocks that are made now.</summary>
    public Block? Handler { get; set; }

    /// <summary>Whether a write to elements of one type may change those of another.</summary>
    protected virtual bool ReinterpretsMemory => false;

    public Body Finish(IReadOnlyList<Symbol> parameters) => new(parameters, _entry);

    public Block NewBlock() => new(Handler);

    public void Emit(Statement statement) => Current.Statements.Add(statement);

    /// <summary>Ends the block. What follows is unreachable until another is entered.</summary>
    public void End(Exit exit)
    {
        Current.Exit = exit;
        Current = NewBlock();
    }

    public void FlowInto(Block block)
    {
        Current.Exit = new Jump(block);
        Current = block;
    }

    public Symbol NewSymbol(SymbolKind kind, Sort sort, Interval? range = null, bool isNumber = false, string? display = null) =>
        new(FormattableString.Invariant($"t{_nextName()}"), kind, sort) { Range = range, IsNumber = isNumber, Display = display };

    /// <summary>The present value of a term, in a form that later assignments do not change.</summary>
    public Term Snapshot(Term value)
    {
        if (value.Op is Op.Number or Op.Literal or Op.True or Op.False || value.Is(SymbolKind.Temporary)) return value;
        var copy = NewSymbol(SymbolKind.Temporary, value.Sort);
        Emit(new Assign(copy, value));
        return copy;
    }

    public Term AnyTruth()
    {
        var choice = NewSymbol(SymbolKind.Temporary, Sort.Bool);
        Emit(new Havoc(choice, null));
        return choice;
    }

    public Term NewObject(RuntimeType? type = null)
    {
        var made = NewSymbol(SymbolKind.Temporary, Sort.Int);
        Emit(new Allocate(made, type));
        return made;
    }

    public void Assume(Term fact, bool isCondition = false)
    {
        if (!fact.IsTrue) Emit(new Assume(fact, isCondition));
    }

    public void Write(Region region, Term target, Term index, Term value)
    {
        if (region.Kind is RegionKind.Element or RegionKind.Pointer && ReinterpretsMemory) Emit(new Forget(WriteSet.Of(Builtins.Elements), Eq(Builtins.Each, ObjectOf(region, target))));
        Emit(new Assign(Machine.Heap, Store(region, Machine.Heap, target, index, value)));
    }

    public void Forget(WriteSet writes, Term objects)
    {
        if (writes.IsEmpty) return;
        Emit(new Forget(ReinterpretsMemory && writes.Regions.Any(region => region.Kind is RegionKind.Element or RegionKind.Pointer) ? writes.Union(WriteSet.Of(Builtins.Elements)) : writes, objects));
    }

    public void If(Term condition, Action then, Action? otherwise = null)
    {
        var (yes, no, join) = (NewBlock(), NewBlock(), NewBlock());
        Current.Exit = new Branch(condition, yes, no);
        Current = yes;
        then();
        Current.Exit = new Jump(join);
        Current = no;
        otherwise?.Invoke();
        FlowInto(join);
    }

    /// <summary>The value of one of two computations. If neither does anything but compute, no branch is needed.</summary>
    public Term Choose(Term condition, Sort sort, Func<Term> then, Func<Term> otherwise)
    {
        var (start, yes, no, join) = (Current, NewBlock(), NewBlock(), NewBlock());
        Current = yes;
        var (first, firstEnd) = (As(sort, then()), Current);
        Current = no;
        var (second, secondEnd) = (As(sort, otherwise()), Current);
        if (firstEnd == yes && secondEnd == no && yes.Statements.Concat(no.Statements).All(statement => statement is Assign { Variable.Kind: SymbolKind.Temporary } or Core.Calculus.Assume { IsCondition: false }))
        {
            start.Statements.AddRange(yes.Statements.Select(statement => Under(condition, statement)).Concat(no.Statements.Select(statement => Under(!condition, statement))));
            Current = start;
            return Ite(condition, first, second);
        }
        var result = NewSymbol(SymbolKind.Variable, sort);
        start.Exit = new Branch(condition, yes, no);
        firstEnd.Statements.Add(new Assign(result, first));
        secondEnd.Statements.Add(new Assign(result, second));
        firstEnd.Exit = secondEnd.Exit = new Jump(join);
        Current = join;
        return Snapshot(result);

        static Statement Under(Term guard, Statement statement) => statement is Assume assume ? new Assume(Implies(guard, assume.Fact)) : statement;
    }

    public Term AndAlso(Term first, Func<Term> second) => Choose(first, Sort.Bool, second, () => False);

    /// <summary>Does something on the way out if some code throws.</summary>
    public Term OnFailure(Action? react, Func<Term> code)
    {
        if (react is null) return code();
        var (resume, outer, failed) = (Current, Handler, NewBlock());
        Current = failed;
        react();
        End(new Throw());
        (Current, Handler) = (resume, failed);
        FlowInto(NewBlock());
        var result = code();
        Handler = outer;
        FlowInto(NewBlock());
        return result;
    }

    /// <summary>Checks some code that runs at another time, and goes on as if it had not run.</summary>
    public void Aside(Action code, AsideKind kind = AsideKind.Checking)
    {
        var (next, handler) = (NewBlock(), Handler);
        Handler = new(null);
        var aside = NewBlock();
        Current.Exit = new Fork(aside, next, kind);
        Current = aside;
        code();
        (Handler, Current) = (handler, next);
    }

    /// <summary>Code that only the interpreter meets.</summary>
    public void WhenRun(Action real) => Abstract(() => { }, real);

    public void Abstract(Action model, Action real) => Abstract(Sort.Int, () =>
    {
        model();
        return 0;
    }, () =>
    {
        real();
        return 0;
    });

    /// <summary>A value that typing gets from a model and the interpreter from the real code.</summary>
    public Term Abstract(Sort sort, Func<Term> model, Func<Term>? real)
    {
        if (real is null) return model();
        var (modelled, run, join) = (NewBlock(), NewBlock(), NewBlock());
        var result = NewSymbol(SymbolKind.Temporary, sort);
        Current.Exit = new Abstraction(modelled, run);
        foreach (var (block, code) in new[] { (run, real), (modelled, model) })
        {
            Current = block;
            var value = code();
            Emit(new Assign(result, value));
            Current.Exit = new Jump(join);
        }
        Current = join;
        return result;
    }
}
