using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Soundness.Tests.Replaying;

/// <summary>Writes the C# that calls a diagnostic's entry on its printed inputs.</summary>
internal static partial class ReplayWriter
{
    public static readonly string Helpers = $"global::{typeof(Values).FullName}";

    /// <summary>Gives a file with a class of the given name, whose <c>Run</c> is the replay.</summary>
    public static string Write(Compilation compilation, Diagnostic diagnostic, string className)
    {
        string message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        var (entry, inputs) = (EntryOf(compilation, diagnostic, message), PrintedInputs.Read(message));
        var owners = Owners(entry).ToList();
        bool hasReceiver = !entry.IsStatic && entry.MethodKind != MethodKind.Constructor;
        IEnumerable<string> lines =
        [
            .. diagnostic.Location.SourceTree!.GetRoot().DescendantNodes().OfType<UsingDirectiveSyntax>().Select(directive => directive.ToString()),
            .. entry.ContainingNamespace.IsGlobalNamespace ? [] : new[] { $"using {entry.ContainingNamespace};" },
            .. owners.Where(owner => !owner.IsGenericType).Select(owner => $"using static {Name(owner)};"),

            // Values of a type parameter are printed as integers.
            .. owners.SelectMany(owner => owner.TypeParameters).Concat(entry.TypeParameters).Select(parameter => $"using {parameter.Name} = int;"),
            $"public static class {className} {{ public static void Run() {{",
            .. hasReceiver ? Declare("self", entry.ContainingType, inputs.GetValueOrDefault("this")) : [],
            .. entry.Parameters.SelectMany(parameter => Declare($"@{parameter.Name}", parameter.Type, inputs.GetValueOrDefault(parameter.Name))),
            Call(entry, hasReceiver ? "self" : Name(entry.ContainingType)),
            "} }",
        ];
        return string.Join('\n', lines);
    }

    private static IMethodSymbol EntryOf(Compilation compilation, Diagnostic diagnostic, string message)
    {
        var around = diagnostic.AdditionalLocations.Prepend(diagnostic.Location).Where(place => place.IsInSource).Select(place => MemberAt(compilation, place)).OfType<IMethodSymbol>().ToList();
        if (ReachedFrom().Match(message) is not { Success: true } way) return around[0];
        string name = way.Groups[1].Value;
        return around.Concat(around[0].ContainingType.GetMembers().OfType<IMethodSymbol>())
            .OrderBy(method => method.DeclaredAccessibility == Accessibility.Private).First(method => name == (method.MethodKind == MethodKind.Constructor ? method.ContainingType : method.AssociatedSymbol ?? method).Name);
    }

    private static IMethodSymbol? MemberAt(Compilation compilation, Location place)
    {
        var symbol = compilation.GetSemanticModel(place.SourceTree!).GetEnclosingSymbol(place.SourceSpan.Start);
        while (symbol?.ContainingSymbol is not (null or INamedTypeSymbol)) symbol = symbol.ContainingSymbol;
        return symbol as IMethodSymbol ?? symbol?.ContainingType?.Constructors.FirstOrDefault(constructor => constructor.IsStatic == symbol.IsStatic);
    }

    private static IEnumerable<INamedTypeSymbol> Owners(ISymbol symbol) => symbol.ContainingType is { } owner ? [owner, .. Owners(owner)] : [];

    private static string Name(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static IEnumerable<string> Declare(string name, ITypeSymbol type, PrintedInput? input)
    {
        string value = input switch
        {
            null => type is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None } ? $"{Helpers}.Any<{Name(type)}>()" : "default",
            { Value: ['{', ..] entries } => $"new() {entries}",
            { Value: "this" } => "self",
            { Value: { } written } => written,
            _ when type is IArrayTypeSymbol array => $"[.. new {Name(array.ElementType)}[{input.Length}]]",
            _ => $"[.. new {(((INamedTypeSymbol)type).TypeArguments is [var element] ? Name(element) : "object")}[{input.Length}]]",
        };
        if (type is INamedTypeSymbol { Name: "Stack" or "Queue", TypeArguments: [var held] } && value is ['[', ..]) value = $"new(({Name(held)}[]){value})";
        return [$"{(value.StartsWith("ref ", StringComparison.Ordinal) ? "ref " : "")}{Name(type)} {name} = {value};", .. input?.Changes.Select(change => change.StartsWith("this[", StringComparison.Ordinal) ? $"{name}{change[4..]};" : $"{name}.{change};") ?? []];
    }

    private static string Call(IMethodSymbol entry, string receiver)
    {
        List<string> arguments = [.. entry.Parameters.Select(parameter => $"{parameter.RefKind switch { RefKind.Ref => "ref ", RefKind.Out => "out ", _ => "" }}@{parameter.Name}")];
        string all = string.Join(", ", arguments), typeArguments = entry.IsGenericMethod ? $"<{string.Join(", ", entry.TypeParameters)}>" : "";
        string property = entry.AssociatedSymbol is IPropertySymbol { IsIndexer: true } indexer ? $"{receiver}[{string.Join(", ", arguments.Take(indexer.Parameters.Length))}]" : $"{receiver}.{entry.AssociatedSymbol?.Name}";
        string call = entry.MethodKind switch
        {
            MethodKind.Constructor => $"new {receiver}({all})",
            MethodKind.StaticConstructor => $"System.Runtime.CompilerServices.RuntimeHelpers.RunClassConstructor(typeof({receiver}).TypeHandle)",
            MethodKind.PropertyGet => property,
            MethodKind.PropertySet => $"{property} = {arguments[^1]}",
            MethodKind.Conversion => $"({Name(entry.ReturnType)}){all}",
            MethodKind.UserDefinedOperator when entry.DeclaringSyntaxReferences[0].GetSyntax() is OperatorDeclarationSyntax { OperatorToken: var sign } =>
                arguments.Count == 1 ? $"{sign}{all}" : $"{arguments[0]} {sign} {arguments[1]}",
            _ => $"{receiver}.{entry.Name}{typeArguments}({all})",
        };
        return entry.ReturnsVoid ? $"{call};" : entry.ReturnType.IsRefLikeType ? $"_ = {call};" : $"{Helpers}.Finish({call});";
    }

    [GeneratedRegex("It is reached from '([^']+)'")]
    private static partial Regex ReachedFrom();
}
