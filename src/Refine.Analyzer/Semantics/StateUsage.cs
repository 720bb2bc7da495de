namespace Refine.Analyzer.Semantics;

/// <summary>How the code of one top-level type uses its own fields.</summary>
internal sealed class StateUsage
{
    private readonly World _world;
    private readonly Dictionary<ISymbol, List<(ISymbol Member, IOperation Use)>> _uses = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, IOperation> _initializers = new(SymbolEqualityComparer.Default);

    /// <summary>Like a record's <c>with</c> and a struct's assignment, a clone shares every collection with the original.</summary>
    private readonly List<IOperation> _clones = [];

    public StateUsage(World world, INamedTypeSymbol type)
    {
        _world = world;
        foreach (var (member, code) in world.CodeIn(type))
        {
            if (code is ISymbolInitializerOperation initializer) _initializers[member] = initializer.Value;
            foreach (var use in code.DescendantsAndSelf())
            {
                var used = use switch
                {
                    IMemberReferenceOperation reference => Layouts.Canonical(reference.Member),
                    IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } parameter => parameter.Parameter,
                    IInvocationOperation call => call.TargetMethod,
                    _ => null,
                };
                if (used?.Name == "MemberwiseClone") _clones.Add(use);
                if (used is null || use.Parent is INameOfOperation) continue;
                if (!_uses.TryGetValue(used.OriginalDefinition, out var uses)) _uses[used.OriginalDefinition] = uses = [];
                uses.Add((member, use));
            }
        }
    }

    public bool IsCloned => _clones.Count > 0;

    public IOperation? InitializerOf(ISymbol state) => _initializers.TryGetValue(state.OriginalDefinition, out var value) ? value : null;

    public IReadOnlyList<(ISymbol Member, IOperation Use)> UsesOf(ISymbol state) => _uses.TryGetValue(Layouts.Canonical(state).OriginalDefinition, out var uses) ? uses : [];

    /// <summary>Whether a primary constructor's parameter lives on as state.</summary>
    public bool IsCaptured(IParameterSymbol parameter) => UsesOf(parameter).Any(use => use.Member is IMethodSymbol method && !Types.SameDefinition(method, parameter.ContainingSymbol));

    public bool IsAddressed(ISymbol state) => UsesOf(state).Any(use => use.Use.IsAddressed());

    /// <summary>Whether something other than a constructor or an initializer may change it.</summary>
    public bool IsWrittenLate(ISymbol state) => UsesOf(state).Any(use => (use.Use.IsWritten() || IsAddressedForWriting(use.Use))
        && use.Use is not IPropertyReferenceOperation && use.Member is IMethodSymbol { MethodKind: not (MethodKind.Constructor or MethodKind.StaticConstructor), IsInitOnly: false });

    public bool IsWrittenByInitializer(ISymbol state) => state is IPropertySymbol { SetMethod.IsInitOnly: true } || UsesOf(state).Any(use => use.Use.IsWritten() && use.Member is IMethodSymbol { IsInitOnly: true });

    /// <summary>The places where code changes the collection in a field of another object than its own.</summary>
    public IEnumerable<IOperation> ForeignChanges(ISymbol state) => UsesOf(state).Select(use => use.Use).Where(use => use is IFieldReferenceOperation { Instance: { } owner } && !owner.IsThis() && IsChanged(use));

    private bool IsChanged(IOperation use) => use.Parent switch
    {
        IConversionOperation conversion => IsChanged(conversion),
        IArrayElementReferenceOperation or IPropertyReferenceOperation or IImplicitIndexerReferenceOperation => use.Parent.IsWritten() || IsAddressedForWriting(use.Parent),
        IInvocationOperation call => call.Type.Is("Span") || _world.Contracts.Of(call.TargetMethod).Writes?.Exists(target => target.Position < 0) != false,
        IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol callee } parameter } => callee.ReturnType.Is("Span") || _world.Contracts.Of(callee).Writes?.Exists(target => target.Position == parameter.Ordinal) != false,
        _ => false,
    };

    public static bool IsAddressedForWriting(IOperation use) => use.IsAddressed() && use.Parent is not IArgumentOperation { Parameter.RefKind: not (RefKind.Ref or RefKind.Out) };

    /// <summary>Whether only this field ever refers to the collections that it holds.</summary>
    public bool IsOwned(ISymbol state) => state is IFieldSymbol { DeclaredAccessibility: Accessibility.Private } field && field.Type.IsPlainCollection() && !Leaks(state).Any();

    /// <summary>The places where other code gets, or may keep, a reference to a field's collection.</summary>
    public IEnumerable<IOperation> Leaks(ISymbol state) =>
        UsesOf(state).Select(use => use.Use).Select(use => use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use
                ? IsFresh(assignment.Value, use) && assignment.Parent is IExpressionStatementOperation ? null : assignment.Value
                : IsBorrowed(use) ? null : use)
            .Append(InitializerOf(state) is { } value && !IsFresh(value, null) ? value : null).Concat(state.IsStatic ? [] : _clones.Append(state.ContainingType.IsRecord || state.ContainingType.IsValueType ? InitializerOf(state) ?? UsesOf(state).FirstOrDefault().Use : null)).OfType<IOperation>();

    /// <summary>Whether an array is only ever read, so that it keeps the elements of its initializer.</summary>
    public bool IsFrozen(ISymbol state) => state is IFieldSymbol { DeclaredAccessibility: Accessibility.Private, IsReadOnly: true, Type: IArrayTypeSymbol { Rank: 1 } } && UsesOf(state).All(use => use.Use.Parent switch
    {
        IArrayElementReferenceOperation element => !element.IsWritten() && !element.IsAddressed(),
        IPropertyReferenceOperation or IForEachLoopOperation or IConversionOperation { Parent: IForEachLoopOperation } => true,
        IConversionOperation conversion => conversion.Type.Is("ReadOnlySpan"),
        _ => false,
    });

    private bool IsFresh(IOperation value, IOperation? store) => value.WithoutConversions() switch
    {
        IObjectCreationOperation or IArrayCreationOperation or { Kind: Operations.CollectionExpression } or { ConstantValue.HasValue: true } => true,
        IConditionalOperation { WhenFalse: { } otherwise } choice => IsFresh(choice.WhenTrue, null) && IsFresh(otherwise, null),
        IInvocationOperation call => _world.Contracts.Of(call.TargetMethod).IsFresh || (call.TargetMethod.Name == "Empty" && call.TargetMethod.ContainingType.SpecialType == SpecialType.System_Array),
        ILocalReferenceOperation { Local.RefKind: RefKind.None } local when store is not null => IsHandedOver(local),
        _ => false,
    };

    /// <summary>A local that is made fresh, only borrowed, and not used after it is stored.</summary>
    private bool IsHandedOver(ILocalReferenceOperation stored)
    {
        var block = stored.Parent?.Parent?.Parent as IBlockOperation;
        var declaration = block?.Operations.OfType<IVariableDeclarationGroupOperation>().SelectMany(group => group.Descendants()).OfType<IVariableDeclaratorOperation>().FirstOrDefault(declarator => Types.Same(declarator.Symbol, stored.Local));
        return declaration?.Initializer is { } initializer && IsFresh(initializer.Value, null)
            && block!.Descendants().All(use => use == stored || !Types.Same(use.Variable(), stored.Local) || (use.Syntax.SpanStart < stored.Syntax.SpanStart && IsBorrowed(use) && block!.Within().Contains(use)));
    }

    private bool IsBorrowed(IOperation use) => use.Parent switch
    {
        IConversionOperation conversion => IsBorrowed(conversion),
        IArrayElementReferenceOperation element => element.Syntax.Parent is not Microsoft.CodeAnalysis.CSharp.Syntax.RefExpressionSyntax,
        IImplicitIndexerReferenceOperation or IForEachLoopOperation or IBinaryOperation or ILockOperation or IInterpolationOperation or { Kind: Operations.Spread } => true,
        IIsPatternOperation test => !test.Pattern.DescendantsAndSelf().Any(pattern => pattern is IDeclarationPatternOperation or IRecursivePatternOperation { DeclaredSymbol: not null }),
        IPropertyReferenceOperation property => property.Property.Getter() is not { } getter || !_world.Contracts.Of(getter).Keeps(-1) || IsBorrowed(property),
        IInvocationOperation call => IsHarmless(call, call.TargetMethod, -1),
        IArgumentOperation { Parameter: { } parameter, Parent: { } call } => parameter.ContainingSymbol is IMethodSymbol method && (IsHarmless(call, method, parameter.Ordinal) || IsBorrowedBy(parameter, method)),
        _ => false,
    };

    /// <summary>A member that keeps its argument is harmless if its result, a view, is itself only borrowed.</summary>
    private bool IsHarmless(IOperation call, IMethodSymbol method, int position) => method.IsProof() || (_world.Contracts.Of(method) is { Writes: not null } contract
        && (!contract.Keeps(position) || (position < 0 && contract.IsSpecified && !method.ReturnsVoid && call.Parent is IExpressionStatementOperation) || (!method.ReturnsVoid && contract.Writes.Count == 0 && IsBorrowed(call)))
        && (position >= 0 || !Types.Same(method.ReturnType, method.ContainingType) || contract.IsFresh || call.Parent is IExpressionStatementOperation || IsBorrowed(call)));

    private bool IsBorrowedBy(IParameterSymbol parameter, IMethodSymbol method) => parameter.RefKind == RefKind.None && !method.IsOverridable() && !method.IsAsync && _world.BodyOf(method) is { } body && !body.IsIterator()
        && body.Descendants().All(use => !Types.SameDefinition(use.Variable(), parameter) || (use.Parent is not IArgumentOperation { Parameter.DeclaringSyntaxReferences.IsEmpty: false } && IsBorrowed(use) && body.Within().Contains(use)));
}
