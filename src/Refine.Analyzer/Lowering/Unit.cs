using Refine.Core.Horn;

namespace Refine.Analyzer.Lowering;

/// <summary>Why a method is lowered.</summary>
internal enum Purpose
{
    /// <summary>To be checked for all arguments that its contract allows.</summary>
    Entry,

    /// <summary>To be followed from a call.</summary>
    Callee,

    /// <summary>To give its meaning in predicates.</summary>
    Definition,

    /// <summary>To stand for it at a call that is not followed.</summary>
    Model,
}

/// <summary>The core program of one top-level type: the unit of inference. Other types' members are lowered into it on demand.</summary>
internal sealed partial class Unit(World world, INamedTypeSymbol type) : IPredicateContext
{
    private readonly Dictionary<ISymbol, Procedure?[]> _procedures = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Storage> _storage = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Unknown> _stateUnknowns = new(SymbolEqualityComparer.Default), _elementUnknowns = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Procedure> _initializers = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<Region, INamedTypeSymbol> _staticHolders = [];
    private readonly Dictionary<Symbol, INamedTypeSymbol> _dataTypes = [];
    private readonly Dictionary<(Symbol, string), Procedure> _demands = [];
    private readonly Dictionary<(string, SyntaxTree?), bool> _enabled = [];
    private HashSet<ISymbol>? _mustTerminate;
    private bool? _hasCatch;
    private int _names;

    public World World => world;

    public INamedTypeSymbol Type => type;

    public Shapes Shapes => field ??= new(this);

    /// <summary>Every check of this type's code, with the member that it is in.</summary>
    public Dictionary<Check, ISymbol> Checks { get; } = [];

    /// <summary>What lowering found wrong by itself.</summary>
    public List<(string Id, Location Location, string Message, PredicateException? Cause)> Faults { get; } = [];

    public List<Procedure> Lowered { get; } = [];

    /// <summary>Whether some code of the type catches exceptions, and so may see those of its helpers.</summary>
    public bool HasCatch => _hasCatch ??= world.CodeIn(type).Any(pair => pair.Code.Descendants().Any(operation => operation is ICatchClauseOperation));

    public bool IsEnabled(string id, SyntaxTree? tree) =>
        _enabled.TryGetValue((id, tree), out bool known) ? known : _enabled[(id, tree)] = Reporting.Rules.IsEnabled(world.Compilation, id, tree is null ? null : Reads.Note(tree), World.Cancellation);

    public int NextName() => ++_names;

    public bool Owns(ISymbol symbol) => Types.Same(symbol.Outermost(), type);

    public static IMethodSymbol RootOf(IMethodSymbol method) => method.IsLocal() && method.ContainingSymbol is IMethodSymbol outer ? RootOf(outer) : method;

    public Procedure ProcedureOf(IMethodSymbol method, Purpose purpose, Storage? storage = null)
    {
        method = method.IsLocal() ? method.OriginalDefinition : CallGraph.Definition(method) is var declared && declared.PartialImplementationPart is { } implemented ? implemented : declared;
        if (!_procedures.TryGetValue(method, out var variants)) _procedures[method] = variants = new Procedure?[4];
        return variants[(int)purpose] ??= Define(method.Title(), () => new Lowerer(this, method, purpose, storage ?? StorageOf(method)).LowerMethod(), method,
            purpose is Purpose.Callee or Purpose.Definition && method.MethodKind != MethodKind.AnonymousFunction && world.Calls.IsRecursive(method));
    }

    public Procedure Define(string name, Func<Body> lower, ISymbol? origin = null, bool isRecursive = false)
    {
        Procedure procedure = null!;
        return procedure = new(name, () =>
        {
            var body = lower();
            Lowered.Add(procedure);
            return body;
        })
        { Origin = origin, IsRecursive = isRecursive };
    }

    /// <summary>The static initializers and the static constructor of a type.</summary>
    public Procedure InitializerOf(INamedTypeSymbol holder) => _initializers.TryGetValue(holder = holder.OriginalDefinition, out var known) ? known
        : _initializers[holder] = Define(holder.Name, () => new Lowerer(this, (ISymbol?)holder.StaticConstructors.FirstOrDefault() ?? holder, Purpose.Entry, StorageOf(holder.StaticConstructors.FirstOrDefault())).LowerTypeInitializer(holder), holder);

    public Procedure? InitializerOf(Region region) => _staticHolders.TryGetValue(region, out var holder) ? InitializerOf(holder) : null;

    public void NoteStatic(ISymbol member)
    {
        if (member.IsStatic && world.IsSource(member)) _staticHolders[world.Layouts.RegionOf(member)] = member.ContainingType;
    }

    public void NoteData(INamedTypeSymbol data)
    {
        if (world.Contracts.PredicatesOf(data).Count > 0 && world.Layouts.Of(data) is { } layout) _dataTypes[layout.Constructor] = data.OriginalDefinition;
    }

    /// <summary>The name of a type's predicate parameter, as a term.</summary>
    public Term NameOf(string predicate) => new Symbol($"predicate {predicate}", SymbolKind.Function) { Meaning = new Core.Evaluation.Demands(constructor => DemandsOf(constructor, predicate)) };

    public Storage StorageOf(IMethodSymbol? method)
    {
        if (method is null) return new([]);
        if (_storage.TryGetValue(method, out var known)) return known;
        var initializers = method.MethodKind is MethodKind.Constructor or MethodKind.StaticConstructor ? world.InitializersOf(method.ContainingType, method.IsStatic).Select(pair => (IOperation?)pair.Code) : [];
        return _storage[method] = new(initializers.Append(world.BodyOf(method)).OfType<IOperation>());
    }

    public Symbol FunctionOf(IMethodSymbol method)
    {
        method = CallGraph.Definition(method);
        var contract = world.Contracts.Of(method);
        var code = ProcedureOf(method, Purpose.Definition);
        return new($"{Types.KeyOf(method.ContainingType)}.{method.ToDisplayString()}", SymbolKind.Defined)
        {
            Display = method.Title(),
            IsNumber = method.ReturnType.IsInteger(),
            Meaning = new Definition(code, !contract.IsReflected || Definable.ReadsHeap(world, method), contract.IsReflected)
            {
                Contract = () => new Lowerer(this, (ISymbol)code.Origin!, Purpose.Definition, StorageOf((IMethodSymbol)code.Origin!)).ContractOfDefinition(),
                IsStructural = contract.IsReflected && world.Calls.CycleOf(method).All(other => other is { AssociatedSymbol: IPropertySymbol { IsIndexer: false }, IsStatic: false } && world.Contracts.Of(other).Decreases.Count == 0),
                ReadsRefined = contract.IsReflected && world.BodyOf(method)?.Descendants().Any(read => read is IMemberReferenceOperation { Member: IPropertySymbol or IFieldSymbol } use && world.Contracts.OfState(use.Member).Count > 0) == true,
                IsProvedBy = entry => entry.Origin is IMethodSymbol proved && (Types.Same(CallGraph.Definition(proved), method) || world.Calls.AreInOneCycle(method, proved)),
            },
        };
    }

    /// <summary>Whether only this type's own code can call a method, so that its parameters can be inferred.</summary>
    public bool IsInferred(IMethodSymbol method)
    {
        if (method.MethodKind == MethodKind.LocalFunction) return world.BodyOf(method) is not null;
        var contract = world.Contracts.Of(method);
        bool isHidden = method.DeclaredAccessibility == Accessibility.Private
            || (Scopes.Around(method.ContainingType).Any(outer => outer.DeclaredAccessibility == Accessibility.Private) && world.Contracts.InvariantsOf(method.ContainingType).Count == 0 && !method.IsVirtual && !method.IsOverride
                && !(method.ContainingType.IsRecord && method.AssociatedSymbol is not null) && !World.AndNested(type).Any(other => Types.SameDefinition(other.BaseType, method.ContainingType)));
        return isHidden && Owns(method) && method.MethodKind is MethodKind.Ordinary or MethodKind.PropertyGet or MethodKind.PropertySet && world.BodyOf(method) is not null
            && !IsCalledImplicitly(method) && !contract.IsSpecified && !contract.IsReflected && !contract.IsLemma && contract.Predicates.Count == 0 && contract.PureParameters.Count == 0 && contract.Writes is null
            && (!contract.HasPreconditions && !contract.HasPostconditions || (!world.Calls.IsRecursive(method) && (method.HasThis() && world.Contracts.InvariantsOf(method.ContainingType).Count > 0 || (contract.Requires.Count == 0 && contract.Parameters.Any(annotations => annotations.Count == 0)))));
    }

    /// <summary>Whether a method is a helper that gets only what its callers give it.</summary>
    public bool HasCallers(IMethodSymbol method) => IsInferred(method) && world.Layouts.UsageIn(method).UsesOf(method.AssociatedSymbol ?? method).Count > 0;

    /// <summary>Whether a method is checked to end: it says so, or a member of this type that says so calls it.</summary>
    public bool MustTerminate(ISymbol member)
    {
        if (_mustTerminate is null)
        {
            var roots = World.AndNested(type).SelectMany(nested => nested.GetMembers()).OfType<IMethodSymbol>().Where(method => world.Contracts.Of(method).Terminates).Select(CallGraph.Definition);
            _mustTerminate = new(Graphs.Components<IMethodSymbol>(roots, method => world.Calls.CalleesOf(method).Where(Owns), SymbolEqualityComparer.Default).SelectMany(component => component), SymbolEqualityComparer.Default);
        }
        return Scopes.Around(member).OfType<IMethodSymbol>().Any(method => _mustTerminate.Contains(CallGraph.Definition(method)) || world.Contracts.Of(method).Terminates);
    }

    /// <summary>The predicate that inference finds for all values of a field or a captured variable, or for a class, for its objects.</summary>
    public Unknown UnknownOf(ISymbol state) => UnknownIn(_stateUnknowns, state.OriginalDefinition);

    public Unknown UnknownOfElements(ISymbol table) => UnknownIn(_elementUnknowns, table.OriginalDefinition);

    public void DistrustInferredState()
    {
        foreach (var unknown in _stateUnknowns.Values.Concat(_elementUnknowns.Values)) unknown.IsDistrusted = true;
    }

    private Unknown UnknownIn(Dictionary<ISymbol, Unknown> unknowns, ISymbol state) => unknowns.TryGetValue(state, out var known) ? known
        : unknowns[state] = new(FormattableString.Invariant($"k.{state.Name}.{_stateUnknowns.Count + _elementUnknowns.Count}"), UnknownKind.State, 0, Core.Horn.Path.Empty) { Site = state };

    private Procedure? DemandsOf(Symbol constructor, string predicate) =>
        _demands.TryGetValue((constructor, predicate), out var known) ? known
        : !_dataTypes.TryGetValue(constructor, out var data) || Relations.VarianceOf(world, data, predicate) != Variance.Promised ? null
        : _demands[(constructor, predicate)] = Define(data.Name, () => new Lowerer(this, data, Purpose.Definition, new([])).LowerDemands(data, predicate));

    private static bool IsCalledImplicitly(IMethodSymbol method) => method.Name is "Main" or "<Main>$" or "GetEnumerator" or "MoveNext" or "get_Current" or "Dispose" or "GetAwaiter" or "GetResult" or "OnCompleted" or "get_IsCompleted" or "PrintMembers" or "Equals"
        || ContractReader.Overridden(method).Any();
}
