namespace Refine.Analyzer.Lowering;

// Exceptions. A finally block is lowered once, and a variable says where to go on after it.
internal sealed partial class Lowerer
{
    private readonly List<Finally> _finallies = [];
    private (Symbol Exception, Symbol IsExcused)? _handled;

    private Term LowerThrow(IThrowOperation thrown)
    {
        if (thrown.Exception is null)
        {
            if (_handled is var (exception, isExcused)) Restore(exception, isExcused);
        }
        else
        {
            var exception = Lower(thrown.Exception);
            const string Unreachable = "System.Diagnostics.UnreachableException";
            if (thrown.Exception.WithoutConversions().Type.FullName() == Unreachable) Check(False, "REF007", At(thrown), "This must not be reached.", Unreachable);
            else if (IsTotal) Prove(False, Oblige("REF014", At(thrown), $"'{member.Title()}' may not throw, so this must not be reached."));
            Emit(new Leak(exception));
            Restore(exception, False);
        }
        End(new Throw());
        return 0;
    }

    private void Restore(Term exception, Term isExcused)
    {
        Emit(new Assign(Machine.Exception, exception));
        Emit(new Assign(Machine.IsExcused, isExcused));
    }

    private (Symbol Exception, Symbol IsExcused) Save()
    {
        var saved = (NewVariable(null), NewVariable(_world.Bool));
        Emit(new Assign(saved.Item1, Machine.Exception));
        Emit(new Assign(saved.Item2, Machine.IsExcused));
        return saved;
    }

    /// <summary>Leaves all but the given number of finally blocks, and then goes on.</summary>
    private void Unwind(int depth, Action goOn)
    {
        if (_finallies.Count <= depth)
        {
            goOn();
            return;
        }
        var innermost = _finallies[_finallies.Count - 1];
        Emit(new Assign(innermost.Choice, innermost.Continuations.Count));
        innermost.Continuations.Add(() => Unwind(depth, goOn));
        End(new Jump(innermost.Entry));
    }

    private void Protect(Action body, Action cleanUp)
    {
        var (outer, end, failed) = (Handler, NewBlock(), NewBlock());
        var region = new Finally(NewSymbol(SymbolKind.Variable, Sort.Int), NewBlock(), []);
        _finallies.Add(region);
        Handler = failed;
        FlowInto(NewBlock());
        body();
        Unwind(_finallies.Count - 1, () => End(new Jump(end)));
        Current = failed;
        var (exception, isExcused) = Save();
        Unwind(_finallies.Count - 1, () =>
        {
            Restore(exception, isExcused);
            End(new Throw());
        });

        _finallies.RemoveAt(_finallies.Count - 1);
        (Handler, Current) = (outer, region.Entry);
        cleanUp();
        for (int i = 0; i < region.Continuations.Count; i++) If(Eq(region.Choice, i), region.Continuations[i]);
        End(new Stop());
        Current = end;
    }

    private void LowerTry(ITryOperation attempt)
    {
        if (attempt.Finally is null) LowerCatching(attempt);
        else Protect(() => LowerCatching(attempt), () => LowerStatement(attempt.Finally));
    }

    private void LowerCatching(ITryOperation attempt)
    {
        if (attempt.Catches.IsEmpty)
        {
            LowerStatement(attempt.Body);
            return;
        }
        var (outer, caught, end, dispatch) = (Handler, _caught, NewBlock(), NewBlock());
        (Handler, _caught) = (dispatch, _caught.AddRange(attempt.Catches.Select(clause => clause.Filter is null ? clause.ExceptionType : _world.Compilation.ObjectType)));
        FlowInto(NewBlock());
        Emit(new MayThrow());
        LowerStatement(attempt.Body);
        End(new Jump(end));

        (Handler, _caught, Current) = (outer, caught, dispatch);
        var (saved, handled) = (Save(), _handled);
        foreach (var clause in attempt.Catches)
        {
            var exception = new Value(Snapshot(saved.Exception), _world.Compilation.GetTypeByMetadataName("System.Exception"));
            Assume(!IsNull(exception.Term));
            Declare(clause.Locals);
            if (clause.ExceptionDeclarationOrExpression is IVariableDeclaratorOperation { Symbol: var variable }) PlaceOfVariable(variable, true).Write(exception.Term, At(clause));
            var matches = clause.ExceptionType.SpecialType == SpecialType.System_Object ? True : HasType(exception, clause.ExceptionType);
            _handled = saved;
            If(clause.Filter is null ? matches : AndAlso(matches, () => LowerFilter(clause.Filter, attempt)), () =>
            {
                LowerStatement(clause.Handler);
                End(new Jump(end));
            });
        }
        _handled = handled;
        Restore(saved.Exception, saved.IsExcused);
        End(new Throw());
        Current = end;
    }

    /// <summary>A filter that throws is false. It runs before the finally blocks inside the try, and so does not see what they write.</summary>
    private Term LowerFilter(IOperation filter, ITryOperation attempt)
    {
        var (outer, passes, end, failed) = (Handler, NewVariable(_world.Bool), NewBlock(), NewBlock());
        var cleanUps = attempt.Body.Within().OfType<ITryOperation>().Select(inner => inner.Finally).OfType<IOperation>().ToList();
        bool readsHeap = filter.DescendantsAndSelf().Any(part => part is IArrayElementReferenceOperation or IInvocationOperation { TargetMethod.ContainingType.SpecialType: SpecialType.None } || (part is IMemberReferenceOperation { Instance: var owner } && owner?.Type.AndBases().Any(type => type.Is("Exception")) != true && owner?.Type.ContainerOf() is not (Container.Array or Container.Text)));
        failed.Statements.Add(new Assign(passes, False));
        failed.Exit = new Jump(end);
        Handler = failed;
        FlowInto(NewBlock());
        Blur();
        var verdict = Lower(filter);
        Emit(new Assign(passes, verdict));
        Blur();
        Handler = outer;
        FlowInto(end);
        return Snapshot(passes);

        void Blur()
        {
            foreach (var variable in cleanUps.SelectMany(cleanUp => cleanUp.Within()).Where(use => use.IsWritten() || use.IsAddressed()).Select(Operations.Variable).OfType<ISymbol>().Where(IsVariable).Distinct(SymbolEqualityComparer.Default))
                PlaceOfVariable(variable, true).Write(Any(variable.TypeOf(), $"'{variable.Name}' when the filter runs"), At(filter));
            if (readsHeap) ApplyEffects(_world.Effects.Of(attempt.Body) with { MayThrow = false }, null);
            if (readsHeap && cleanUps.Count > 0) Forget(WriteSet.All, True);
        }
    }

    private void LowerUsing(IOperation resources, bool isAsynchronous, Action body)
    {
        var declarators = resources.DescendantsAndSelf().OfType<IVariableDeclaratorOperation>().Where(declarator => declarator.Parent?.Parent == resources).ToList();
        if (declarators.Count == 0) Use(ValueOf(resources), body);
        else Next(0);

        void Next(int index)
        {
            LowerDeclarator(declarators[index]);
            Use(new(PlaceOfVariable(declarators[index].Symbol).Read(), declarators[index].Symbol.Type), index + 1 < declarators.Count ? () => Next(index + 1) : body);
        }

        void Use(Value resource, Action scope) => Protect(scope, () =>
        {
            var dispose = Names.MembersOf(resource.Type, "Dispose").OfType<IMethodSymbol>().FirstOrDefault(method => method is { Parameters.IsEmpty: true, IsStatic: false, DeclaredAccessibility: Accessibility.Public });
            if (!isAsynchronous && dispose is not null && resource.Type!.IsReferenceType && (resource.Type.IsLibrary() || resource.Type.IsSealed || dispose.ContainingType.TypeKind == TypeKind.Interface))
            {
                If(!IsNull(resource.Term), () => Call(dispose, resource, At(resources)));
                return;
            }
            CallUnseen(dispose, resource, At(resources));
            Publish(resource);
            RunOtherCode(Effects.Unknown, At(resources));
        });
    }

    private sealed record Finally(Symbol Choice, Block Entry, List<Action> Continuations);
}
