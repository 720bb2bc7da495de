using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Semantics;

/// <summary>Questions about operations and members that Roslyn does not answer directly.</summary>
internal static class Operations
{
    // Kinds that are newer than the Roslyn that the analyzer is built against.
    public const OperationKind CollectionExpression = (OperationKind)127, Spread = (OperationKind)128;

    public static IOperation WithoutConversions(this IOperation operation) => operation switch
    {
        IConversionOperation { OperatorMethod: null } conversion => conversion.Operand.WithoutConversions(),
        IParenthesizedOperation parenthesized => parenthesized.Operand.WithoutConversions(),
        _ => operation,
    };

    public static IOperation WithoutDelegateCreation(this IOperation operation) =>
        operation.WithoutConversions() is IDelegateCreationOperation creation ? creation.Target : operation.WithoutConversions();

    public static ISymbol? Variable(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter.OriginalDefinition,
        IDeclarationExpressionOperation declaration => declaration.Expression.Variable(),
        _ => null,
    };

    public static bool IsThis(this IOperation? operation) => operation?.WithoutConversions() is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    public static bool IsOverridable(this ISymbol member) => (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed && member.ContainingType is { IsSealed: false, IsValueType: false };

    public static IOperation Root(this IOperation operation) => operation.Parent is null ? operation : operation.Parent.Root();

    public static bool IsLocal(this IMethodSymbol method) => method.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction;

    public static bool IsProof(this IMethodSymbol method) => method.ContainingType.Is("Proof", "Refine") && method.ReturnsVoid;

    public static bool HasThis(this IMethodSymbol method) => !method.IsStatic && !method.IsLocal();

    public static bool HasAttribute(this ISymbol symbol, string name) => symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == name);

    public static bool IsIterator(this IOperation? body) =>
        body is not null && body.Within().Any(operation => operation.Kind is OperationKind.YieldReturn or OperationKind.YieldBreak);

    /// <summary>The operations of a body, without those of the functions that it declares.</summary>
    public static IEnumerable<IOperation> Within(this IOperation body)
    {
        var pending = new Stack<IOperation>([body]);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            yield return operation;
            if (operation != body && operation is IAnonymousFunctionOperation or ILocalFunctionOperation) continue;
            foreach (var child in operation.ChildOperations.Reverse()) pending.Push(child);
        }
    }

    /// <summary>Whether an operation names a place that is assigned, or a struct of which a part is.</summary>
    public static bool IsWritten(this IOperation operation) => operation.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == operation,
        IIncrementOrDecrementOperation => true,
        ITupleOperation or IDeclarationExpressionOperation => operation.Parent.IsWritten(),
        IForEachLoopOperation loop => loop.LoopControlVariable == operation,
        IMemberReferenceOperation member => member.Instance == operation && operation.Type?.IsValueType == true && !operation.Type.IsSpan() && member.IsWritten(),
        _ => false,
    };

    /// <summary>Whether an operation names a place whose address is taken, or a struct with such a part.</summary>
    public static bool IsAddressed(this IOperation operation) => operation.Parent switch
    {
        IArgumentOperation argument => argument.Parameter?.RefKind is not (RefKind.None or null),
        IAddressOfOperation => true,
        IDeclarationExpressionOperation => operation.Parent.IsAddressed(),
        IConditionalOperation { IsRef: true } choice => choice.Condition != operation,
        ISimpleAssignmentOperation { IsRef: true } assignment => assignment.Value == operation,
        IFieldReferenceOperation field => operation.Type?.IsValueType == true && field.IsAddressed(),
        IInvocationOperation call => call.Instance == operation && call.TargetMethod.MayMutateReceiver(),
        IPropertyReferenceOperation property => property.Instance == operation && ((property.IsWritten() && property.Property.SetMethod?.MayMutateReceiver() == true) || property.Property.GetMethod?.MayMutateReceiver() == true),
        IInlineArrayAccessOperation access => access.Instance == operation,
        IConversionOperation conversion => conversion.Type.IsSpan() && operation.Type is { IsValueType: true } type && type.HasAttribute("InlineArrayAttribute"),
        ICompoundAssignmentOperation { OperatorMethod.IsStatic: false } or IIncrementOrDecrementOperation { OperatorMethod.IsStatic: false } => operation.Type?.IsValueType == true,
        _ => operation.Syntax.Parent is RefExpressionSyntax,
    };

    /// <summary>Whether a struct's member gets its receiver by reference and may change it.</summary>
    public static bool MayMutateReceiver(this IMethodSymbol method) => method.ContainingType.IsExtensionBlock()
        ? method.HasThis() && method.ContainingType.ExtensionParameter()?.RefKind is RefKind.Ref
        : method.HasThis() && method.MethodKind != MethodKind.Constructor && method.ContainingType is { TypeKind: TypeKind.Struct, IsReadOnly: false } type && !method.IsReadOnly
            && !type.IsInert() && !type.IsNullable() && !type.IsTuple() && !type.IsSpan() && !type.IsTask() && type.ContainerOf() != Container.Immutable && !method.IsImplicitlyDeclared
            && !(method.AssociatedSymbol is IPropertySymbol && method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null });

    public static IParameterSymbol? ExtensionParameter(this INamedTypeSymbol block) =>
        block.IsExtensionBlock() ? typeof(INamedTypeSymbol).GetProperty("ExtensionParameter")?.GetValue(block) as IParameterSymbol : null;

    /// <summary>The methods that an operation calls by itself.</summary>
    public static IEnumerable<IMethodSymbol> Callees(this IOperation operation)
    {
        IEnumerable<IMethodSymbol?> callees = operation switch
        {
            IInvocationOperation call => [call.TargetMethod],
            IObjectCreationOperation creation => [creation.Constructor],
            IPropertyReferenceOperation read when !read.IsWritten() => [read.Property.Getter()],
            IPropertyReferenceOperation write => [write.Property.Setter() ?? write.Property.Getter(), write.Parent is ISimpleAssignmentOperation or ITupleOperation ? null : write.Property.Getter()],
            IBinaryOperation binary => [binary.OperatorMethod, .. binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr ? TruthOperators(binary.OperatorMethod) : []],
            IUnaryOperation unary => [unary.OperatorMethod],
            IConversionOperation conversion => [conversion.OperatorMethod],
            ICompoundAssignmentOperation compound => [compound.OperatorMethod, compound.InConversion.MethodSymbol, compound.OutConversion.MethodSymbol],
            IIncrementOrDecrementOperation step => [step.OperatorMethod],
            ICoalesceOperation coalesce => [coalesce.ValueConversion.MethodSymbol],
            IEventAssignmentOperation { EventReference: IEventReferenceOperation reference } change => [change.Adds ? reference.Event.AddMethod : reference.Event.RemoveMethod],
            IRecursivePatternOperation pattern => [pattern.DeconstructSymbol as IMethodSymbol],
            IListPatternOperation pattern => [.. new[] { pattern.LengthSymbol, pattern.IndexerSymbol }.SelectMany(Accessors)],
            ISlicePatternOperation pattern => Accessors(pattern.SliceSymbol),
            IImplicitIndexerReferenceOperation index => [.. new[] { index.LengthSymbol, index.IndexerSymbol }.SelectMany(Accessors), index.IsWritten() ? (index.IndexerSymbol as IPropertySymbol)?.Setter() : null],
            IDeconstructionAssignmentOperation { Syntax: AssignmentExpressionSyntax syntax } => Methods(operation.SemanticModel.GetDeconstructionInfo(syntax)),
            IForEachLoopOperation { Syntax: ForEachVariableStatementSyntax syntax } => Methods(operation.SemanticModel.GetDeconstructionInfo(syntax)),
            _ => [],
        };
        return callees.OfType<IMethodSymbol>();

        static IEnumerable<IMethodSymbol?> Accessors(ISymbol? symbol) => [symbol as IMethodSymbol ?? (symbol as IPropertySymbol)?.Getter()];
        static IEnumerable<IMethodSymbol?> Methods(DeconstructionInfo info) => [info.Method, info.Conversion?.MethodSymbol, .. info.Nested.IsDefault ? [] : info.Nested.SelectMany(Methods)];
    }

    public static IEnumerable<IMethodSymbol> TruthOperators(IMethodSymbol? connective) =>
        connective?.ContainingType.GetMembers().OfType<IMethodSymbol>().Where(method => method.Name is "op_True" or "op_False") ?? [];

    public static IMethodSymbol? Getter(this IPropertySymbol property) => property.GetMethod ?? property.OverriddenProperty?.Getter();

    public static IMethodSymbol? Setter(this IPropertySymbol property) => property.SetMethod ?? property.OverriddenProperty?.Setter();

    public static ITypeSymbol? TypeOf(this ISymbol? symbol) => symbol switch
    {
        ILocalSymbol local => local.Type,
        IParameterSymbol parameter => parameter.Type,
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IEventSymbol @event => @event.Type,
        IMethodSymbol method => method.MethodKind == MethodKind.Constructor ? method.ContainingType : method.ReturnType,
        _ => symbol as ITypeSymbol,
    };

    /// <summary>What the user calls a member.</summary>
    public static string Title(this ISymbol symbol) => symbol switch
    {
        IMethodSymbol { AssociatedSymbol: { } property } => property.Title(),
        IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor or MethodKind.DelegateInvoke } or IPropertySymbol { IsIndexer: true } => symbol.ContainingType.Name,
        IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } => "the lambda",
        IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => symbol.ToDisplayString(new SymbolDisplayFormat()),
        IFieldSymbol { AssociatedSymbol: { } property } => property.Name,
        _ => symbol.Name == "<Main>$" ? "the top-level statements" : symbol.Name,
    };

    /// <summary>The title as a part of a sentence.</summary>
    public static string Mention(this ISymbol symbol) => symbol.Title() is var title && title.StartsWith("the ", StringComparison.Ordinal) ? title : $"'{title}'";

    /// <summary>Whether the compiler may drop a call, arguments and all.</summary>
    public static bool IsErasable(this IInvocationOperation call) => ConditionsOf(call.TargetMethod).Any() || call.TargetMethod is { IsPartialDefinition: true, PartialImplementationPart: null, ReturnsVoid: true, IsExtern: false };

    /// <summary>Whether this build makes a call that the compiler may drop.</summary>
    public static bool IsCompiledIn(this IInvocationOperation call) => ConditionsOf(call.TargetMethod).Any(symbol =>
        ((CSharpSyntaxNode)call.Syntax.SyntaxTree.GetRoot()).GetFirstDirective() is not null && call.Syntax.SyntaxTree.GetRoot().DescendantTrivia().Select(trivia => trivia.GetStructure())
            .LastOrDefault(directive => directive is DirectiveTriviaSyntax { IsActive: true } && ((directive as DefineDirectiveTriviaSyntax)?.Name ?? (directive as UndefDirectiveTriviaSyntax)?.Name)?.ValueText == symbol) is { } last
            ? last is DefineDirectiveTriviaSyntax : call.Syntax.SyntaxTree.Options.PreprocessorSymbolNames.Contains(symbol));

    private static IEnumerable<string?> ConditionsOf(IMethodSymbol? method) => method is not { ReturnsVoid: true } ? []
        : method.GetAttributes().Where(attribute => attribute.AttributeClass.Is("ConditionalAttribute", "System.Diagnostics")).Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value as string).Concat(ConditionsOf(method.OverriddenMethod));
}
