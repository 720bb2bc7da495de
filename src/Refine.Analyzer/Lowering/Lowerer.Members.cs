using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// A method as a procedure, and what it assumes on entry.
internal sealed partial class Lowerer
{
    /// <summary>The arguments and the heap on entry.</summary>
    private Scope _entry = new(member);

    private bool _isAside;

    /// <summary>The inferred predicate of what an async method returns or an iterator yields.</summary>
    private Term? _later;

    private Block? _outermostHandler;

    private IMethodSymbol Method => (IMethodSymbol)member;

    private IOperation? Code => storage.CodeOf(Method) ?? _world.BodyOf(Method);

    private Contract Own => _world.Contracts.Of(Method);

    private bool IsIterator => _isIterator ??= member is IMethodSymbol && Code.IsIterator();

    private Location ClosingBrace => (_world.SyntaxOf(member) switch
    {
        BaseMethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody?.Expression,
        AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody?.Expression,
        LocalFunctionStatementSyntax function => (SyntaxNode?)function.Body ?? function.ExpressionBody?.Expression,
        AnonymousFunctionExpressionSyntax lambda => lambda.Body,
        _ => null,
    }) is { } body ? body is BlockSyntax block ? block.CloseBraceToken.GetLocation() : body.GetLocation() : member.Locations.FirstOrDefault() ?? OwnType.Locations[0];

    public static ITypeSymbol? ResultTypeOf(IMethodSymbol method) => method.ReturnsVoid ? null : method.ReturnType.IsTask() ? method.ReturnType.Argument() : method.ReturnType;

    public Body LowerMethod()
    {
        var parameters = ParameterSymbols();
        if (purpose == Purpose.Model)
        {
            LowerModel();
            return Finish(parameters);
        }
        if (purpose == Purpose.Entry && Method.MethodKind == MethodKind.Constructor) parameters.Remove(ThisVariable);
        Begin();
        if (purpose == Purpose.Callee && (Method.IsAsync || IsIterator)) LowerDeferred();
        else LowerBody();
        return Finish(parameters);
    }

    /// <summary>The contract of a defined function, over its parameters and its result.</summary>
    public (Term Requires, Term Ensures) ContractOfDefinition()
    {
        var scope = _entry with { This = HasThis ? new(ThisVariable, ThisType) : null, Arguments = [.. Method.Parameters.Select(parameter => new Value(VariableOf(parameter), parameter.Type))] };
        if (!Own.IsReflected) return (True, True);
        var result = new Value(Machine.Result, Method.ReturnType);
        var requires = scope.Arguments.Select((argument, i) => (argument.Type.Range() is { } range ? Within(argument.Term, range) : unit.PresenceOf(argument)) & And(Own.Parameters[i].Select(annotation => Demanded(annotation, argument))));
        return (
            And(requires.Concat(Own.Requires.Select(annotation => Demanded(annotation, null))).Append(HasThis && ThisType.IsReferenceType ? !IsNull(ThisVariable) : True)),
            And(Own.Result.Concat(Own.Ensures).Where(annotation => annotation.Kind != "With" && !annotation.IsAboutFunction).Select(annotation => unit.Assumed(scope with { Annotation = annotation, Subject = result, Old = scope }, annotation.Syntax))));

        Term Demanded(Annotation annotation, Value? subject) => annotation.Kind == "With" || annotation.IsAboutFunction ? False : And(Bind(new(annotation, annotation.Syntax, scope with { Annotation = annotation, Subject = subject }))?.Select(conjunct => conjunct.Holds) ?? [False]);
    }

    private List<Symbol> ParameterSymbols() =>
        [.. HasThis ? [ThisVariable] : Array.Empty<Symbol>(), .. storage.CapturesOf(Method).Where(IsVariable).Select(VariableOf), .. Method.Parameters.Select(Incoming)];

    private Symbol Incoming(IParameterSymbol parameter) => !storage.IsCell(parameter) ? VariableOf(parameter)
        : new($"{parameter.Name}#in", SymbolKind.Variable, parameter.Type.Sort()) { Display = parameter.Name, Range = parameter.Type.Range(), IsNumber = parameter.Type.IsInteger() };

    private void Begin()
    {
        bool isEntry = purpose == Purpose.Entry;
        if (isEntry && Method.MethodKind == MethodKind.Constructor) Emit(new Assign(ThisVariable, OwnType.IsReferenceType ? NewObject(OwnType.IsSealed ? Types.Runtime(OwnType) : null) : 0));
        var arguments = Method.Parameters.Select(parameter => new Value(
            parameter.RefKind == RefKind.None ? Snapshot(Incoming(parameter)) : Known(Select(Types.Pointer(parameter.Type), Machine.Heap, Incoming(parameter)), parameter.RefKind == RefKind.Out ? null : parameter.Type), parameter.Type)).ToList();
        _entry = new(member) { This = HasThis && Method.MethodKind != MethodKind.Constructor ? ThisValue() : null, Arguments = arguments, Heap = Snapshot(Machine.Heap) };
        _entry = _entry with { Predicates = Relations.Declare(_world, Own.Predicates, member, name => [AnyPredicate(name)]).SetItems(HasThis && (_entry.This is not null || OwnType.IsReferenceType) ? Relations.Of(unit, _entry.This ?? ThisValue()) : []) };
        if (Method.IsLocal()) _entry = _entry with { Code = name => CodeName(name, member.Locations[0]) };

        if (isEntry) AssumeEntryState(arguments);
        for (int i = 0; i < arguments.Count; i++)
        {
            var parameter = Method.Parameters[i];
            var value = arguments[i].Term;
            if (isEntry && parameter.RefKind != RefKind.Out) value = Know(SlotOf(Own.Parameters[i], parameter.Type, _entry), arguments[i], isCondition: true);
            if (parameter.RefKind != RefKind.None) continue;
            Declare(parameter);
            if (storage.IsCell(parameter) || !value.Equals(arguments[i].Term)) PlaceOfVariable(parameter, true).Write(value, parameter.Locations.FirstOrDefault() ?? ClosingBrace);
        }
        if (isEntry)
        {
            foreach (var requirement in Own.Requires) AssumeCondition(_entry with { Annotation = requirement, Subject = requirement.Subject is null ? null : _entry.This }, requirement.Syntax);
            foreach (var bound in Own.Bounds) Assume(BindBound(bound, _entry) ?? True);
            ProveExtraDemands();
        }
        if (Method.MethodKind == MethodKind.AnonymousFunction && UsesThis(Code)) AssumeInvariant();
    }

    /// <summary>A run can choose a predicate, unless a bound would have to be shown for all values.</summary>
    private Term AnyPredicate(string name) => Any(null, null, input: purpose != Purpose.Entry || Own.Bounds.Count > 0 ? null
        : new(name, () => unit.Shapes.OfPredicate(_entry.Predicates[name].Types)));

    private void AssumeEntryState(List<Value> arguments)
    {
        if (_entry.This is { } self)
        {
            if (self.Type!.IsReferenceType && !OwnType.IsExtensionBlock()) Assume(!IsNull(self.Term));
            if (MayRunBeforeConstruction()) Emit(new Assign(Machine.Constructing, self.Term));
            else Assume(unit.FactsOf(self, Machine.Heap) & (self.Type.IsReferenceType && !unit.HasCallers(Method) ? unit.InvariantOf(self, Machine.Heap) & InferredInvariant() : True));
        }
        foreach (var (argument, parameter) in arguments.Zip(Method.Parameters, (argument, parameter) => (argument, parameter)).Where(pair => pair.parameter.RefKind != RefKind.Out))
        {
            Assume(unit.FactsOf(argument, Machine.Heap) & unit.PresenceOf(argument) & (parameter.Type.IsReferenceType ? IsNull(argument.Term) | unit.InvariantOf(argument, Machine.Heap) : True));
            if (argument.Type.Range() is { } range && _isIdeal) Assume(Within(argument.Term, range));
        }
    }

    /// <summary>An override may not demand more than the member that it stands in for.</summary>
    private void ProveExtraDemands()
    {
        foreach (var (annotation, position) in Own.ExtraDemands)
        {
            var slot = SlotOf([annotation], position < 0 ? null : Method.Parameters[position].Type, _entry);
            Prove(slot, position < 0 ? null : _entry.Arguments[position], new("REF009", annotation.Location, $"'{member.Title()}' may not demand more than the member that it stands in for: its input"));
        }
    }

    /// <summary>The body of an async method or an iterator runs later. The caller gets what the contract says.</summary>
    private void LowerDeferred()
    {
        var result = Abstract(Sort.Int, () =>
        {
            foreach (var symbol in ParameterSymbols()) Emit(new Leak(symbol));
            var later = IsIterator || ResultTypeOf(Method) is not null ? Infer() : null;
            Aside(() =>
            {
                (_isAside, _later) = (true, later);
                LowerBody();
                (_isAside, _later) = (false, null);
            }, AsideKind.Defining);
            if (!IsIterator) RunOtherCode(_world.Effects.Of(Method), null);
            var promise = new Value(Any(Method.ReturnType, $"the result of {member.Mention()}"), Method.ReturnType);
            if (later is not null && (IsIterator ? Method.ReturnType.Name == "IEnumerable" && Method.ReturnType.Argument() is not null : Method.ReturnType.IsTask()))
            {
                var element = Collections.NewBound(0);
                Assume(IsIterator ? Forall([element], Implies(Apply(Builtins.Yields, promise.Term, element), Apply(Builtins.Holds, later, element)))
                    : Implies(Apply(Builtins.Succeeds, promise.Term), Apply(Builtins.Holds, later, Apply(Builtins.Result, promise.Term))));
            }
            return promise.Term;
        }, IsIterator ? null : () =>
        {
            var outcome = NewSymbol(SymbolKind.Temporary, Sort.Int);
            Emit(new Call(outcome, unit.Define(member.Title(), () => new Lowerer(unit, member, Purpose.Callee, storage) { _isSilent = true }.LowerAtOnce()), [.. ParameterSymbols().Select(symbol => symbol.Term)], null));
            return Apply(FinishedTask, outcome);
        });
        End(new Return(result));
    }

    private Body LowerAtOnce()
    {
        Begin();
        LowerBody();
        return Finish(ParameterSymbols());
    }

    private void LowerBody()
    {
        var outer = Handler;
        if (ProvesInvariantOnExit && Method.MethodKind != MethodKind.Constructor)
        {
            var (resume, escape) = (Current, NewBlock());
            Current = escape;
            If(!Machine.IsExcused.Term, () => ProveInvariant(ClosingBrace, "when an exception leaves"));
            End(new Throw());
            (Current, Handler) = (resume, escape);
        }
        _outermostHandler = outer;
        FlowInto(NewBlock());
        if (IsIterator) Suspend(null);
        if (Method.MethodKind == MethodKind.Constructor) LowerConstruction();
        else if (Code is { } body) LowerStatement(body);
        else LowerAutoAccessor();
        if (Method.ReturnsVoid || IsIterator || (Method.IsAsync && ResultTypeOf(Method) is null) || Method.Name == "<Main>$") Leave(null, ClosingBrace);
        Handler = outer;
    }

    private void LowerAutoAccessor()
    {
        if (Method.AssociatedSymbol is not { } state) return;
        var place = PlaceOfState(HasThis ? ThisHolder() : null, state);
        if (Method.MethodKind == MethodKind.PropertyGet) Leave(new(place.Read(), Method.ReturnType), state.Locations[0]);
        else place.Write(_entry.Arguments[0].Term, state.Locations[0]);
    }

    /// <summary>Stands for a call that is not followed: it does what the body may do, and gives anything.</summary>
    private void LowerModel()
    {
        foreach (var symbol in ParameterSymbols()) Emit(new Leak(symbol));
        ApplyEffects(_world.Effects.Of(Method), HasThis && Method.MethodKind != MethodKind.Constructor ? ThisVariable.Term : null, IsThisAPointer ? ThisType : null);
        foreach (var parameter in Method.Parameters.Where(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out))
            Write(Types.Pointer(parameter.Type), Incoming(parameter), Terms.Slot, Any(parameter.Type, $"what '{member.Title()}' stores in '{parameter.Name}'"));
        End(new Return(Method.MethodKind == MethodKind.Constructor && OwnType.IsReferenceType ? ThisVariable : Any(Method.RefKind == RefKind.None ? Method.TypeOf() : null, $"the result of '{member.Title()}'", isExternal: true)));
    }
}
