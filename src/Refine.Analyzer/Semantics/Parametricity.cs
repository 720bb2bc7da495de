namespace Refine.Analyzer.Semantics;

/// <summary>Decides whether generic code can make up a value of a type parameter. If it cannot, refinements flow through it.</summary>
internal sealed class Parametricity(World world)
{
    private readonly Memo<bool> _known = new();

    public bool IsParametric(IMethodSymbol method, int position)
    {
        var parameter = method.OriginalDefinition.TypeParameters[position];
        return world.Contracts.Of(method).Parametric.Contains(position)
            || (!method.IsOverridable() && world.BodyOf(method) is not null && !world.Contracts.Of(method).IsSpecified && _known.GetOrAdd(parameter, _ => !Inventions(method.OriginalDefinition, position).Any()));
    }

    /// <summary>The same for a type parameter of the method's type.</summary>
    public bool IsParametric(IMethodSymbol method, ITypeParameterSymbol parameter) => parameter.ConstraintTypes.IsEmpty && world.BodyOf(method) is not null && !Inventions(method, parameter, new(SymbolEqualityComparer.Default)).Any();

    /// <summary>The operations that may bring a value of the type parameter from elsewhere than the arguments.</summary>
    public IEnumerable<IOperation> Inventions(IMethodSymbol method, int position) => Inventions(method, ParameterAt(method, position), new(SymbolEqualityComparer.Default));

    private static ITypeParameterSymbol ParameterAt(IMethodSymbol method, int position) => (method.PartialImplementationPart ?? method).TypeParameters[position];

    private IEnumerable<IOperation> Inventions(IMethodSymbol method, ITypeParameterSymbol parameter, HashSet<ISymbol> trusted)
    {
        if (!trusted.Add(parameter.DeclaringMethod is null ? method : parameter)) return [];
        return (world.BodyOf(method)?.Descendants() ?? []).Where(operation => operation switch
        {
            IDefaultValueOperation or ITypeParameterObjectCreationOperation => HoldsDirectly(operation.Type),
            IArrayCreationOperation creation => creation.Initializer is null && HoldsDirectly(((IArrayTypeSymbol?)creation.Type)?.ElementType) && creation.DimensionSizes[0].ConstantValue.Value is not 0,
            IConversionOperation { OperatorMethod: null } conversion => conversion.Type.Mentions(parameter) && conversion.Operand is not IThrowOperation && conversion.Operand.Kind != Operations.CollectionExpression
                && (conversion.Operand.ConstantValue.HasValue || conversion.Operand is IDefaultValueOperation ? HoldsDirectly(conversion.Type) && conversion.Operand is not IDefaultValueOperation : conversion.Operand.Type is not null && !Narrows(conversion.Operand.Type, conversion.Type)),
            IPatternOperation pattern => pattern.NarrowedType.Mentions(parameter) && !Narrows(pattern.InputType, pattern.NarrowedType),
            IFieldReferenceOperation field => field.Instance is null && field.Type.Mentions(parameter) && !(world.Layouts.Of(field.Type) is { Parts.Count: 0 } && world.Layouts.IsData(field.Type)),
            IObjectCreationOperation creation => creation.Type.Mentions(parameter) && !IsHonest(creation.Type!) | (creation.Arguments.IsEmpty && HoldsDirectly(creation.Type)),
            IArgumentOperation { Parameter.Type.SpecialType: SpecialType.System_Array, Parent: IInvocationOperation { TargetMethod.Name: not "Copy" } } untyped => untyped.Value.WithoutConversions().Type.Mentions(parameter),
            IInvocationOperation call => MayInvent(call.TargetMethod),
            IMethodReferenceOperation group => MayInvent(group.Method),
            IPropertyReferenceOperation or IBinaryOperation or IUnaryOperation or IConversionOperation or ICompoundAssignmentOperation or IIncrementOrDecrementOperation => operation.Callees().Any(MayInvent),
            IForEachLoopOperation loop => loop.Locals.Any(local => local.Type.Mentions(parameter)) && !loop.Collection.WithoutConversions().Type.Mentions(parameter),
            _ => operation.Kind is OperationKind.None or OperationKind.Invalid && operation.Type.Mentions(parameter),
        });

        bool HoldsDirectly(ITypeSymbol? type) => Types.Same(type, parameter) || (type is { IsValueType: true } && !type.IsNullable() && !type.IsSpan() && type.Mentions(parameter));

        // A cast finds no new values where the type that it starts from already held them.
        bool Narrows(ITypeSymbol from, ITypeSymbol? to) => from.Mentions(parameter) && (Types.Same(from.Unwrapped(), to.Unwrapped()) || from.IsTuple() || from.IsDelegate() || to.IsSpan()
            || from.AndSupertypes().Any(super => Types.Same(super, to)) || (!Types.Same(to, parameter) && to.AndSupertypes().Any(super => Types.Same(super, from))));

        bool IsHonest(ITypeSymbol type) => world.Layouts.IsData(type) || type.IsTuple() || type.IsPlainCollection() || type.IsSpan() || type.IsNullable() || type.IsTask() || type.ContainerOf() is Container.Immutable or Container.Map;

        bool MayInvent(IMethodSymbol callee)
        {
            bool gives = callee.ReturnType.Mentions(parameter) || callee.Parameters.Any(formal => formal.Type.Mentions(parameter) && (formal.RefKind is RefKind.Out or RefKind.Ref || !Types.Same(formal.Type, parameter)));
            if (!gives || callee.MethodKind is MethodKind.DelegateInvoke or MethodKind.BuiltinOperator || callee.ContainingType.Name is "EqualityComparer" or "Comparer") return false;
            if (callee.IsLocal()) return callee.IsGenericMethod;
            bool isOwnMember = !callee.IsStatic && !callee.IsOverridable() && world.Layouts.IsData(callee.ContainingType) && callee.ContainingType.Arity == 1 && world.BodyOf(callee) is not null
                && !Inventions(callee.OriginalDefinition, callee.ContainingType.OriginalDefinition.TypeParameters[0], trusted).Any();
            if (callee.ContainingType.Mentions(parameter) && !isOwnMember && !((IsHonest(callee.ContainingType) || callee.ContainingType.Name is "IEnumerable" or "IEnumerator" or "IReadOnlyList" or "IList")
                && !callee.Name.Contains("Default") && callee.Name is not ("Find" or "FindLast" or "Clear" or "Remove") && !callee.Name.StartsWith("Try", StringComparison.Ordinal)
                && (callee.ContainingType.IsLibrary() || callee.IsImplicitlyDeclared || callee.AssociatedSymbol is IPropertySymbol property && world.Layouts.IsStored(property)))) return true;
            return callee.TypeArguments.Select((argument, i) => (argument, i)).Any(pair => pair.argument.Mentions(parameter) && !world.Contracts.Of(callee).Parametric.Contains(pair.i)
                && (callee.IsOverridable() || world.BodyOf(callee) is null || Inventions(callee.OriginalDefinition, ParameterAt(callee.OriginalDefinition, pair.i), trusted).Any()));
        }
    }
}
