using System.Runtime.CompilerServices;

namespace Refine.Analyzer.Lowering;

/// <summary>Lowers the operations of one member to the core calculus.</summary>
internal sealed partial class Lowerer(Unit unit, ISymbol member, Purpose purpose, Storage storage) : Emitter(unit.NextName)
{
    private static readonly Symbol ThisVariable = new("this", SymbolKind.Variable) { Display = "this" };

    private readonly World _world = unit.World;
    private readonly bool _isVerified = purpose != Purpose.Definition && unit.World.Scopes.IsVerified(member);
    private readonly bool _trustsArithmetic = unit.World.Scopes.AssumesNoOverflow(member);

    /// <summary>A reflected member or a lemma is about the mathematical function, so its numbers have no bounds but those of its parameters.</summary>
    private readonly bool _isIdeal = member is IMethodSymbol method && unit.World.Contracts.Of(method) is { IsSpecified: false } and ({ IsReflected: true } or { IsLemma: true });

    /// <summary>Whether its contract is taken to hold without running it, so that it may not throw.</summary>
    private bool IsTotal => _isIdeal && purpose != Purpose.Definition;

    /// <summary>The exception types that the enclosing <c>try</c> statements catch without a filter.</summary>
    private ImmutableList<ITypeSymbol?> _caught = ImmutableList<ITypeSymbol?>.Empty;

    private bool? _reinterprets, _isIterator;

    /// <summary>Whether the code is lowered a second time, so that its checks have been counted.</summary>
    private bool _isSilent;

    /// <summary>The member of the type in which the code stands, lambdas and local functions aside.</summary>
    private ISymbol Root => member is IMethodSymbol method && Unit.RootOf(method) is var root ? root.IsLocal() ? root.ContainingSymbol : root : member;

    private INamedTypeSymbol OwnType => Root as INamedTypeSymbol ?? Root.ContainingType;

    private bool HasThis => Root is IMethodSymbol { IsStatic: false };

    private bool IsThisAPointer => Root is IMethodSymbol method && method.MayMutateReceiver();

    private ITypeSymbol ThisType => OwnType.ExtensionParameter()?.Type ?? OwnType;

    protected override bool ReinterpretsMemory => _reinterprets ??= Root is IMethodSymbol root && _world.BodyOf(root)?.Descendants().Any(operation =>
        operation is IInvocationOperation { TargetMethod: { Name: "AsBytes" or "Cast" or "AsRef", ContainingType: var owner } } && owner.Is("MemoryMarshal", "System.Runtime.InteropServices")) == true;

    private static Location At(IOperation operation) => operation.Syntax.GetLocation();

    private static string Quote(IOperation operation) => Quote(operation.Syntax.ToString());

    private static string Quote(string code) => string.Join(" ", code.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) is var line && line.Length > 80 ? $"'{line.Substring(0, 77)}…'" : $"'{line}'";

    /// <summary>A lowerer for code that is made up at this point and becomes a procedure of its own.</summary>
    private Lowerer Helper() => new(unit, member, purpose == Purpose.Definition ? purpose : Purpose.Callee, storage) { _isSilent = _isSilent };

    private Obligation? Oblige(string id, Location? site, string claim, Annotation? source = null)
    {
        if (purpose == Purpose.Definition) return null;
        if (site is null) return new(null, claim, source);
        var check = new Check(id, site);
        if (unit.Owns(member) && !_isSilent && !unit.Checks.ContainsKey(check)) unit.Checks[check] = _initialized ?? Root;
        return new(check, claim, source);
    }

    /// <summary>Null where the built-in check is not made.</summary>
    private Obligation? BuiltIn(string id, Location site, string claim, string? exception = null, Annotation? source = null) =>
        (_initialized is null ? _isVerified : _world.Scopes.IsVerified(_initialized)) && unit.IsEnabled(id, site.SourceTree) && !_caught.Exists(type => type.FullName() == exception) ? Oblige(id, site, claim, source) : null;

    private void Require(Term condition, string? exception, Obligation? obligation = null)
    {
        if (IsTotal && obligation is null && !condition.IsTrue && exception != "System.NullReferenceException") obligation = Oblige("REF014", member.Locations[0], $"'{member.Title()}' may not throw{(exception is null ? "" : " " + exception)}.");
        if (!condition.IsTrue) Emit(new Require(condition, exception is not null && _world.Compilation.GetTypeByMetadataName(exception) is { } type ? Types.Runtime(type) : null, obligation));
    }

    private void Check(Term condition, string id, Location site, string claim, string exception) => Require(condition, exception, BuiltIn(id, site, claim, exception));

    private void Prove(Term goal, Obligation? obligation)
    {
        if (!goal.IsTrue || obligation?.Alternative is not null) Emit(new Assert(goal, obligation));
    }

    private void Fault(string id, Location site, string message, PredicateException? cause = null)
    {
        if (unit.Owns(member) && purpose != Purpose.Definition) unit.Faults.Add((id, site, message, cause));
    }

    /// <summary>A null reference is not reported, but a <c>catch</c> may see its exception.</summary>
    private void Dereference(Value value)
    {
        if (value.Type is not { IsReferenceType: true } || value.Term.Equals(ThisVariable.Term)) return;

        // A lemma is not run, so it would prove that the value is not null.
        if (member is IMethodSymbol method && _world.Contracts.Of(method).IsLemma) return;
        if (_caught.IsEmpty && (purpose != Purpose.Callee || HasInvariant || !unit.HasCatch)) Assume(!IsNull(value.Term), isCondition: true);
        else Require(!IsNull(value.Term), "System.NullReferenceException");
    }

    private Symbol NewVariable(ITypeSymbol? type, SymbolKind kind = SymbolKind.Variable, string? display = null) => NewSymbol(kind, type.Sort(), _isIdeal ? null : type.Range(), type.IsInteger(), display);

    /// <summary>An arbitrary value of a type.</summary>
    private Term Any(ITypeSymbol? type, string? origin, bool isExternal = false, Core.Evaluation.Input? input = null)
    {
        var value = NewSymbol(SymbolKind.Temporary, type.Sort(), type.Range(), type.IsInteger());
        Emit(new Havoc(value, origin, isExternal) { Input = input });
        return type.Range() is null ? Known(value, type) : value;
    }

    private Term Known(Term value, ITypeSymbol? type)
    {
        value = Snapshot(As(type.Sort(), value));
        Assume(unit.FactsOf(new(value, type), Machine.Heap));
        return value;
    }

    private void Publish(Value value, bool isChecked = false)
    {
        if (!value.Type.IsInert() || value.Type is null) Emit(new Leak(value.Term, isChecked));
    }

    private Value ValueOf(IOperation operation) => new(Lower(operation), operation.Type);

    /// <summary>Lowers an expression. Its term does not change with later assignments.</summary>
    private Term Lower(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (operation.ConstantValue.HasValue && Types.Constant(operation.ConstantValue.Value) is { } constant) return operation.Type.IsNullable() && operation.ConstantValue.Value is not null ? Apply(Builtins.Some, constant) : constant;
        return As(operation.Type.Sort(), operation switch
        {
            IParenthesizedOperation inner => Lower(inner.Operand),
            ITranslatedQueryOperation query => Lower(query.Operation),
            ILocalReferenceOperation { Local: var query } when _world.Effects.IsUnsteady(query) => Any(operation.Type, $"what {Quote(operation)} gives this time", isExternal: true),
            ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation or IEventReferenceOperation or IArrayElementReferenceOperation
                or IInstanceReferenceOperation or IImplicitIndexerReferenceOperation or IInlineArrayAccessOperation or IConditionalAccessInstanceOperation or IDeclarationExpressionOperation => PlaceOf(operation).Read(),
            ISimpleAssignmentOperation assignment => LowerAssignment(assignment),
            ICompoundAssignmentOperation assignment => LowerCompound(assignment),
            IIncrementOrDecrementOperation step => LowerStep(step),
            ICoalesceAssignmentOperation assignment => LowerCoalesceAssignment(assignment),
            IDeconstructionAssignmentOperation assignment => LowerDeconstruction(assignment),
            IEventAssignmentOperation change => LowerEventAssignment(change),
            IUnaryOperation unary => LowerUnary(unary),
            IBinaryOperation binary => LowerBinary(binary),
            ITupleBinaryOperation comparison => LowerTupleComparison(comparison),
            IConversionOperation conversion => LowerConversion(conversion),
            IConditionalOperation { IsRef: true } => PlaceOf(operation).Read(),
            IConditionalOperation { WhenFalse: { } otherwise } choice => Choose(Lower(choice.Condition), operation.Type.Sort(), () => Lower(choice.WhenTrue), () => Lower(otherwise)),
            ICoalesceOperation coalesce => LowerCoalesce(coalesce),
            IConditionalAccessOperation access => LowerConditionalAccess(access),
            IIsPatternOperation test => Match(test.Pattern, ValueOf(test.Value)),
            IIsTypeOperation test => HasType(ValueOf(test.ValueOperand), test.TypeOperand),
            ISwitchExpressionOperation choice => LowerSwitchExpression(choice),
            IInvocationOperation call => call.TargetMethod.RefKind == RefKind.None ? LowerInvocation(call) : PlaceOf(call).Read(),
            IObjectCreationOperation creation => LowerObjectCreation(creation),
            IAnonymousObjectCreationOperation creation => Tuple([.. creation.Initializers.Select(part => Lower(part is ISimpleAssignmentOperation named ? named.Value : part))]),
            ITupleOperation tuple => Tuple([.. tuple.Elements.Select(Lower)]),
            IWithOperation copy => LowerWith(copy),
            IArrayCreationOperation creation => LowerArrayCreation(creation),
            { Kind: Operations.CollectionExpression } => LowerCollectionExpression(operation),
            IDefaultValueOperation => ZeroOf(operation.Type, At(operation)),
            IDelegateCreationOperation creation => LowerDelegateCreation(creation),
            IAnonymousFunctionOperation lambda => ClosureOf(lambda.Symbol),
            IInterpolatedStringOperation or IInterpolatedStringAdditionOperation when operation.Type.IsString() => LowerInterpolation(operation),
            IUtf8StringOperation bytes => LowerUtf8(bytes),
            IRangeOperation range => LowerRange(range),
            IAwaitOperation wait => LowerAwait(wait),
            IThrowOperation thrown => LowerThrow(thrown),
            ITypeOfOperation or ISizeOfOperation or IDiscardOperation or IOmittedArgumentOperation or IInterpolatedStringHandlerArgumentPlaceholderOperation => Any(operation.Type, Quote(operation)),
            { Kind: OperationKind.None, Syntax: Microsoft.CodeAnalysis.CSharp.Syntax.StackAllocArrayCreationExpressionSyntax or Microsoft.CodeAnalysis.CSharp.Syntax.ImplicitStackAllocArrayCreationExpressionSyntax } => LowerStackAllocation(operation),
            _ => LowerUnknown(operation),
        });
    }

    private static Term Tuple(IReadOnlyList<Term> parts) => Apply(Layouts.Tuple(parts.Count).Constructor, parts);

    /// <summary>What is not understood gives any value and may do anything, and its operands are still checked.</summary>
    private Term LowerUnknown(IOperation operation)
    {
        foreach (var child in operation.ChildOperations)
        {
            if (child.Type is null && TryLowerStatement(child)) continue;
            if (operation is IAddressOfOperation || child.Syntax.Parent is Microsoft.CodeAnalysis.CSharp.Syntax.ArgumentSyntax { RefKindKeyword.RawKind: not 0 })
            {
                var place = PlaceOf(child);
                if (place.Address is { } address) Emit(new Leak(address()));
                else place.Write(Any(child.Type, Quote(operation)), At(child));
            }
            else if (operation is IInterpolatedStringHandlerCreationOperation or IInterpolatedStringOperation or IInterpolatedStringAdditionOperation)
            {
                // A handler may skip the rest of the text.
                If(AnyTruth(), () => Publish(ValueOf(child)));
            }
            else
            {
                Publish(ValueOf(child));
            }
        }
        if (operation is IInterpolatedStringAppendOperation or IInterpolatedStringAdditionOperation or IInterpolatedStringOperation or IInterpolatedStringHandlerCreationOperation or IAddressOfOperation) return Any(operation.Type, Quote(operation));
        RunOtherCode(Effects.Unknown, At(operation));
        return Any(operation.Type, $"the value of {Quote(operation)}", isExternal: true);
    }
}
