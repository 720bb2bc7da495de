using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Caching;

/// <summary>Fingerprints all that the symbols of a compilation are made from: its options, its references, and its files without the bodies of members.</summary>
internal static class Surface
{
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<Fingerprint>> Declarations = new();
    private static readonly ConditionalWeakTable<object, StrongBox<long>> Serials = new();
    private static long _lastSerial;

    public static Fingerprint Of(Compilation compilation)
    {
        var options = (CSharpCompilationOptions)compilation.Options;
        var all = Join(compilation.Assembly.Identity.GetDisplayName(fullKey: true), options.CheckOverflow, options.NullableContextOptions, options.AllowUnsafe, options.OutputKind, options.Platform,
            options.MetadataImportOptions, string.Join(",", options.Usings), string.Join(",", CapturesIn(compilation)), string.Join(",", (options.SourceReferenceResolver as SourceFileResolver)?.PathMap.ToArray() ?? []));
        foreach (var reference in compilation.References) all = all.With(Join(SerialOf(reference), string.Join(",", reference.Properties.Aliases), reference.Properties.EmbedInteropTypes));
        return compilation.SyntaxTrees.Aggregate(all, (earlier, file) => earlier.With(Declarations.GetValue(file, _ => new(DeclarationsOf(file))).Value));
    }

    public static Fingerprint Of(ParseOptions? language) => Join((language as CSharpParseOptions)?.LanguageVersion, language?.Kind, string.Join(",", language?.PreprocessorSymbolNames ?? []), string.Join(",", language?.Features.Select(pair => pair.ToString()) ?? []));

    private static Fingerprint Join(params object?[] parts) => Fingerprint.Of(string.Join("\n", parts.Prepend("")));

    /// <summary>A reference is the same only while the host keeps what it loaded. Names, versions and module ids can all survive a change.</summary>
    private static long SerialOf(MetadataReference reference)
    {
        object loaded = reference;
        try
        {
            loaded = (reference as CompilationReference)?.Compilation ?? (reference as PortableExecutableReference)?.GetMetadataId() ?? loaded;
        }
        catch (Exception unreadable) when (unreadable is IOException or BadImageFormatException)
        {
            // The compiler reports it.
        }
        return Serials.GetValue(loaded, _ => new(Interlocked.Increment(ref _lastSerial))).Value;
    }

    private static Fingerprint DeclarationsOf(SyntaxTree file)
    {
        var all = Fingerprint.Of(file.FilePath).With(Of(file.Options));
        foreach (var part in file.GetRoot(World.Cancellation).DescendantNodesAndTokens(node => !IsMereCode(node)))
        {
            // A nullable directive reaches past the body that it stands in. The others act through the tokens.
            if (part.IsToken) all = all.With(Fingerprint.Of(part.ContainsDirectives ? part.ToFullString() : part.AsToken().Text));
            else if (part.ContainsDirectives && IsMereCode(part.AsNode()!)) all = part.AsNode()!.DescendantTrivia().Where(trivia => trivia.IsDirective).Aggregate(all, (earlier, directive) => earlier.With(Fingerprint.Of(directive.ToFullString())));
            all = all.With((ulong)part.RawKind);
        }
        return all;
    }

    /// <summary>Whether it is a body that declares nothing. One that says <c>field</c> gives its property a field.</summary>
    private static bool IsMereCode(SyntaxNode node) => node is BlockSyntax or ArrowExpressionClauseSyntax
        && (node.Parent is BaseMethodDeclarationSyntax || (node.Parent is BasePropertyDeclarationSyntax or AccessorDeclarationSyntax && !node.DescendantTokens().Any(token => token.Text == "field")));

    /// <summary>A body that uses a primary constructor's parameter gives its type a field too.</summary>
    private static IEnumerable<string> CapturesIn(Compilation compilation) => Layouts.TypesIn(compilation.Assembly.GlobalNamespace)
        .Where(type => type.DeclaringSyntaxReferences.Any(part => part.GetSyntax(World.Cancellation) is TypeDeclarationSyntax { ParameterList: not null }))
        .SelectMany(type => type.GetMembers().OfType<IFieldSymbol>().Select(field => field.Name).Prepend(type.Name));
}
