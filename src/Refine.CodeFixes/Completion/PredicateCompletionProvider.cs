using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Options;
using Microsoft.CodeAnalysis.Tags;
using Refine.Analyzer.Contracts;
using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Completion;

/// <summary>Completes names inside the strings that hold predicates.</summary>
[ExportCompletionProvider(nameof(PredicateCompletionProvider), LanguageNames.CSharp), Shared]
public sealed class PredicateCompletionProvider : CompletionProvider
{
    private static readonly string[] Functions = ["Implies", "Forall", "Exists", "Math"];
    private static readonly string[] Quantifiers = ["All", "Any", "Contains"];
    private static readonly string[] PureMethods = ["ContainsKey", "GetLength", "HasFlag", "StartsWith", "EndsWith", "Min", "Max", "Abs", "Sign", "IsNullOrEmpty", "IsFinite", "IsNaN", "IsSubsetOf", "SetEquals"];

    public override bool ShouldTriggerCompletion(SourceText text, int caretPosition, CompletionTrigger trigger, OptionSet options) => trigger.Kind != CompletionTriggerKind.Insertion
        || trigger.Character is '.' or '"' || (SyntaxFacts.IsIdentifierStartCharacter(trigger.Character) && caretPosition >= 2 && !SyntaxFacts.IsIdentifierPartCharacter(text[caretPosition - 2]));

    public override async Task ProvideCompletionsAsync(CompletionContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (context.Position == 0 || root?.FindToken(context.Position - 1).Parent is not LiteralExpressionSyntax literal || !literal.IsKind(SyntaxKind.StringLiteralExpression)
            || context.Position <= literal.SpanStart || context.Position > literal.Span.End || (context.Position == literal.Span.End && !literal.ContainsDiagnostics)
            || await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model || !PredicateNames.IsPredicate(literal, model)) return;
        string typed = literal.Token.Text.Substring(0, context.Position - literal.SpanStart);
        var path = Regex.Match(typed, @"(?:([\w@]+)(\[[^\[\]]*\])?\.)*\w*$", RegexOptions.RightToLeft);
        var names = path.Value.Contains('.') ? Members(TypeOf(path.Value.Substring(0, path.Value.LastIndexOf('.')), typed, literal, model), literal, model) : Roots(typed, literal, model);
        context.AddItems(names.GroupBy(name => name.Text).Select(same => CompletionItem.Create(same.Key, tags: ImmutableArray.Create(same.First().Tag))));
    }

    private static IEnumerable<(string Text, string Tag)> Roots(string typed, LiteralExpressionSyntax literal, SemanticModel model)
    {
        if (PredicateNames.SubjectType(literal, model) is not null) yield return ("v", WellKnownTags.Keyword);
        if (literal.FirstAncestorOrSelf<AttributeSyntax>()?.Name.GetLastToken().Text is "Ensures" or "EnsuresAttribute") yield return ("old", WellKnownTags.Keyword);
        foreach (Match lambda in Regex.Matches(typed, @"(\w+)\s*=>")) yield return (lambda.Groups[1].Value, WellKnownTags.Parameter);
        foreach (var symbol in PredicateNames.InScope(literal, model).Where(IsUsable)) yield return (symbol is IParameterSymbol { Name: "v" } ? "@v" : symbol.Name, TagOf(symbol));
        foreach (string function in Functions) yield return (function, WellKnownTags.Method);
    }

    private static IEnumerable<(string Text, string Tag)> Members((ITypeSymbol? Type, bool IsStatic) receiver, LiteralExpressionSyntax literal, SemanticModel model) =>
        receiver.Type is null ? [] : model.LookupSymbols(literal.SpanStart, receiver.Type).Where(member => member.IsStatic == receiver.IsStatic && member.CanBeReferencedByName && IsUsable(member)).Select(member => (member.Name, TagOf(member)))
            .Concat(!receiver.IsStatic && receiver.Type.ElementType() is not null ? Quantifiers.Select(name => (name, WellKnownTags.Method)) : []);

    /// <summary>The type of a path such as <c>v.Lines[0].Price</c>, and whether the path names that type.</summary>
    private static (ITypeSymbol? Type, bool IsStatic) TypeOf(string path, string typed, LiteralExpressionSyntax literal, SemanticModel model)
    {
        return Of(Expressions.Parse(path));

        (ITypeSymbol? Type, bool IsStatic) Of(ExpressionSyntax part) => part switch
        {
            IdentifierNameSyntax { Identifier.Text: "v" } => (PredicateNames.SubjectType(literal, model), false),
            ThisExpressionSyntax => (literal.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type ? model.GetDeclaredSymbol(type) : null, false),
            IdentifierNameSyntax name when Regex.Match(typed, $@"([\w@.]+)\.(?:All|Any)\(\s*{name}\s*=>") is { Success: true } lambda =>
                (TypeOf(lambda.Groups[1].Value, typed.Substring(0, lambda.Index), literal, model).Type.ElementType(), false),
            IdentifierNameSyntax name when PredicateNames.Variables(literal, model).FirstOrDefault(symbol => name.IsName(symbol.Name)) is { } variable => (variable.ValueType(), false),
            IdentifierNameSyntax { Identifier.Text: "Math" } => (model.Compilation.GetTypeByMetadataName("System.Math"), true),
            TypeSyntax => (model.GetSpeculativeTypeInfo(literal.SpanStart, part, SpeculativeBindingOption.BindAsTypeOrNamespace).Type, true),
            MemberAccessExpressionSyntax member => (Names.MembersOf(Of(member.Expression).Type, member.Name.Identifier.ValueText).FirstOrDefault()?.ValueType(), false),
            ElementAccessExpressionSyntax element => (Of(element.Expression).Type.ElementType(), false),
            _ => default,
        };
    }

    private static bool IsUsable(ISymbol symbol) => symbol is not (IMethodSymbol or IEventSymbol) || Attributes.Find(symbol, "Reflect") is not null
        || (symbol.ContainingType.IsLibrary() && (PureMethods.Contains(symbol.Name) || symbol.Name.StartsWith("IsAscii", StringComparison.Ordinal)));

    private static string TagOf(ISymbol symbol) => symbol switch
    {
        IParameterSymbol => WellKnownTags.Parameter,
        ILocalSymbol => WellKnownTags.Local,
        IFieldSymbol field => field.IsConst ? WellKnownTags.Constant : WellKnownTags.Field,
        IMethodSymbol => WellKnownTags.Method,
        _ => WellKnownTags.Property,
    };
}
