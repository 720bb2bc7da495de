using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Tests.Manual;

/// <summary>A C# block of a page.</summary>
/// <param name="Source">Its lines have the numbers that they have on the page.</param>
/// <param name="Quote">The diagnostics that the page shows in a text block right below it.</param>
internal sealed record Example(Source Source, Group Quote);

/// <summary>
/// A Markdown file. Each example is compiled in a namespace of its own that imports <c>Refine</c>, and loose members are put in a
/// class. A comment <c>&lt;!-- given: declarations --&gt;</c> on the line above adds what the reader need not see.
/// </summary>
internal sealed partial class Page(string name)
{
    public static IEnumerable<string> Names => Directory.EnumerateFiles(Checkout.PathOf("docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Checkout.Root, path).Replace('\\', '/')).Append("README.md").Order(StringComparer.Ordinal);

    public string Text { get; } = File.ReadAllText(Checkout.PathOf(name)).ReplaceLineEndings("\n");

    public IEnumerable<Example> Examples => Block().Matches(Text).Select(block => new Example(SourceOf(block.Groups["code"], block.Groups["given"].Value), block.Groups["quote"]));

    /// <summary>The files that the page links to, as full paths.</summary>
    public IEnumerable<string> LinkedFiles => Link().Matches(Code().Replace(Text, "")).Select(link => Checkout.PathOf(name, "..", link.Groups["file"].Value));

    private Source SourceOf(Group code, string given)
    {
        int line = Text.AsSpan(0, code.Index).Count('\n') + 1;
        string options = code.Value.StartsWith("// options:", StringComparison.Ordinal) ? code.Value.Split('\n')[0] : "";
        bool isLoose = Microsoft.CodeAnalysis.CSharp.SyntaxFactory.ParseCompilationUnit(code.Value).Members.Any(member => member is not (BaseTypeDeclarationSyntax or DelegateDeclarationSyntax));
        string usings = code.Value.Contains("using Refine;") ? "" : "using Refine;";
        var (open, close) = isLoose ? ("public class Example {", "}") : ("", "");
        return new($"{name}-{line}.cs", $"{options}{new string('\n', line - 2)}namespace Line{line} {{ {usings} {open}\n{code.Value}{close} {given} }}");
    }

    [GeneratedRegex(@"(^<!-- given: (?<given>.*) -->\n)?^```(csharp|cs|c#)\n(?<code>(.*\n)*?)```\n(\n```text\n(?<quote>((error|warning|info) REF\d{3}: .*\n)+)```)?", RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex(@"```[\s\S]*?```|`[^`\n]*`")]
    private static partial Regex Code();

    [GeneratedRegex(@"\]\((?<file>[^)#:]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}
