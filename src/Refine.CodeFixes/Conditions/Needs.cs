using Microsoft.CodeAnalysis.Operations;
using Refine.Analyzer.Contracts;
using static Refine.CodeFixes.Conditions.Expressions;

namespace Refine.CodeFixes.Conditions;

/// <summary>What must hold at a fault, in the names that are in scope there. Some of the conditions may hold already.</summary>
internal static class Needs
{
    /// <summary>There are none if it always fails, since a test of them would only make it dead code.</summary>
    public static List<ExpressionSyntax> Of(Fault fault) => fault.Node is ExpressionSyntax value && fault.Diagnostic.Property("Always") is null
        ? [.. Whole(fault, value).SelectMany(Expressions.Conjuncts).Select(need => need.WithSubjectFirst()).Where(need => need.Names().Any() && !need.DescendantNodesAndSelf().Any(HasEffect)).GroupBy(need => need.ToString()).Select(same => same.First())] : [];

    /// <summary>The member that gives the size of a value of some type.</summary>
    public static string? SizeOf(ITypeSymbol? type) => type is IArrayTypeSymbol { Rank: 1 } ? "Length"
        : new[] { "Length", "Count" }.FirstOrDefault(name => Names.MembersOf(type, name).Any(member => member is IPropertySymbol { DeclaredAccessibility: Accessibility.Public }));

    /// <summary>An annotation's predicate as code, with values in place of <c>v</c>, the parameters and an alias's arguments.</summary>
    public static ExpressionSyntax? Instance(Annotation annotation, ExpressionSyntax? value, Func<string, ExpressionSyntax?> other, Func<ExpressionSyntax, ITypeSymbol?> typeOf)
    {
        var code = annotation.Syntax?.Substitute(name => annotation.AliasArguments.TryGetValue(name.Identifier.ValueText, out object? argument) && name.Identifier.Text != "v"
            ? argument is ExpressionSyntax spliced ? spliced.Substitute(Plain) : Parse(((Analyzer.Semantics.Value)argument).Term.ToString())
            : Plain(name));

        // An alias counts with Count(), which suits any collection.
        return code?.Rewrite(code.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>(), call =>
            call is { ArgumentList.Arguments.Count: 0, Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Count" } count } && SizeOf(typeOf(count.Expression)) is { } size ? Fill($"_0.{size}", count.Expression) : null);

        ExpressionSyntax? Plain(IdentifierNameSyntax name) => value is not null && (name.Identifier.Text == "v" || name.Identifier.ValueText == annotation.Subject) ? value : other(name.Identifier.ValueText);
    }

    public static ITypeSymbol? TypeAt(this SemanticModel model, int position, ExpressionSyntax expression) =>
        model.GetSpeculativeTypeInfo(position, Parse(expression.ToString()), SpeculativeBindingOption.BindAsExpression).Type;

    private static bool HasEffect(SyntaxNode node) => node is AssignmentExpressionSyntax or AwaitExpressionSyntax or BaseObjectCreationExpressionSyntax || node.ChildTokens().Any(token => token.Text is "++" or "--" or "out");

    private static IEnumerable<ExpressionSyntax> Whole(Fault fault, ExpressionSyntax value)
    {
        var outer = value.AncestorsAndSelf().First(node => node.Parent is not ParenthesizedExpressionSyntax).Parent;
        return (fault.Diagnostic.Id, outer) switch
        {
            ("REF004", _) => [Fill("_0 != 0", value)],
            ("REF002", _) => OfValue(fault, value, outer),
            ("REF003", ArrayRankSpecifierSyntax) => [Fill("_0 >= 0", value)],
            ("REF003" or "REF006", ArgumentSyntax { Parent.Parent: ElementAccessExpressionSyntax access }) => OfIndex(fault.Model, access.Expression, value),
            ("REF001" or "REF003" or "REF006", _) => OfCall(fault, value, outer as ArgumentSyntax),
            _ => [],
        };
    }

    private static IEnumerable<ExpressionSyntax> OfIndex(SemanticModel model, ExpressionSyntax collection, ExpressionSyntax index)
    {
        var type = model.GetTypeInfo(collection).Type;
        if (Names.MembersOf(type, "ContainsKey").Any()) return [Fill("_0.ContainsKey(_1)", collection, index)];
        if (SizeOf(type) is not { } size) return [];
        var length = Fill($"_0.{size}", collection);
        return index switch
        {
            RangeExpressionSyntax range => new[] { range.LeftOperand, range.RightOperand }.OfType<ExpressionSyntax>().Select(end => Fill("_0 >= 0 && _0 <= _1", FromEnd(end) ?? end, length)),
            _ when FromEnd(index) is { } back => [Fill("_0 > 0 && _1 >= _0", back, length)],
            LiteralExpressionSyntax => [Fill("_1 > _0", index, length)],
            _ => [Fill("_0 >= 0 && _0 < _1", index, length)],
        };

        static ExpressionSyntax? FromEnd(ExpressionSyntax index) => index is PrefixUnaryExpressionSyntax { OperatorToken.Text: "^" } back ? back.Operand : null;
    }

    private static IEnumerable<ExpressionSyntax> OfCall(Fault fault, ExpressionSyntax value, ArgumentSyntax? argument)
    {
        var (method, instance, arguments) = fault.Taker is { } owner && Parts(fault.Model.GetOperation(owner)) is { Method: not null } taking && IsAboutArgument(fault) ? taking : Parts(fault.Model.GetOperation(value));
        if (method is null) return [];
        var contract = fault.World.Contracts.Of(method);
        var own = arguments.Where(given => given.Syntax == argument || (!arguments.Any(other => other.Syntax == argument) || given.IsImplicit))
            .SelectMany(given => contract.Parameters[given.Parameter!.Ordinal].Select(annotation => (annotation, Value: Code(given))));
        return own.Concat(contract.Requires.Select(annotation => (annotation, Value: instance?.Syntax as ExpressionSyntax))).Where(pair => !pair.annotation.IsAboutFunction && pair.annotation.Kind != "With")
            .Select(pair => Instance(pair.annotation, pair.Value, name => Named(pair.annotation, name), part => fault.Model.TypeAt(value.SpanStart, part))).OfType<ExpressionSyntax>();

        ExpressionSyntax? Named(Annotation annotation, string name) =>
            name == annotation.Receiver ? instance?.Syntax as ExpressionSyntax
            : arguments.FirstOrDefault(given => annotation.ParameterNames.ElementAtOrDefault(given.Parameter!.Ordinal) == name) is { } given ? Code(given)
            : instance is { IsImplicit: false, Syntax: ExpressionSyntax receiver } && Names.MembersOf(instance.Type, name).Any(member => !member.IsStatic) ? Fill($"_0.{name}", receiver) : null;

        static ExpressionSyntax? Code(IArgumentOperation given) => given.ArgumentKind == ArgumentKind.DefaultValue
            ? Parse(SymbolDisplay.FormatPrimitive(given.Value.ConstantValue.Value!, quoteStrings: true, useHexadecimalNumbers: false) ?? "default") : (given.Syntax as ArgumentSyntax)?.Expression ?? given.Value.Syntax as ExpressionSyntax;
    }

    /// <summary>A call that is itself an argument may be underlined for either reason.</summary>
    private static bool IsAboutArgument(Fault fault) => fault.Node is not (InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax)
        || fault.Diagnostic.Property("Claim")?.StartsWith("Argument", StringComparison.Ordinal) == true;

    private static (IMethodSymbol? Method, IOperation? Instance, ImmutableArray<IArgumentOperation> Arguments) Parts(IOperation? operation) => operation switch
    {
        IInvocationOperation call => (call.TargetMethod, call.Instance, call.Arguments),
        IObjectCreationOperation creation => (creation.Constructor, null, creation.Arguments),
        IPropertyReferenceOperation property => (property.Property.GetMethod, property.Instance, property.Arguments),
        _ => default,
    };

    private static IEnumerable<ExpressionSyntax> OfValue(Fault fault, ExpressionSyntax value, SyntaxNode? outer)
    {
        var annotations = outer is AssignmentExpressionSyntax store
            ? fault.Model.GetSymbolInfo(store.Left).Symbol is { } state and (IFieldSymbol or IPropertySymbol) ? fault.World.Contracts.OfState(state) : []
            : Member.Around(value, fault.Model) is { } member ? fault.World.Contracts.Of(member.Symbol).Result : [];
        return annotations.Where(annotation => annotation.Kind == "Refine").Select(annotation => Instance(annotation, value, _ => null, part => fault.Model.TypeAt(value.SpanStart, part))).OfType<ExpressionSyntax>();
    }
}
