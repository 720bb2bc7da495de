using Microsoft.CodeAnalysis.Text;

namespace Refine.Analyzer.Tests.Harness;

/// <summary>A file to check. Its first line may be <c>// options: REF005 RefineMode=all</c>.</summary>
internal sealed record Source(string Name, SourceText Text)
{
    private const string OptionsPrefix = "// options:";

    public Source(string name, string text) : this(name, SourceText.From(text)) { }

    public string Path => $"/{Name}";

    public IEnumerable<string> EnabledRules => Options.Where(option => !option.Contains('='));

    public IEnumerable<string> BuildProperties => Options.Where(option => option.Contains('=')).Order(StringComparer.Ordinal);

    private string[] Options => Text.Lines[0].ToString() is var first && first.StartsWith(OptionsPrefix, StringComparison.Ordinal)
        ? first[OptionsPrefix.Length..].Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) : [];

    public static implicit operator Source(string text) => new("Test.cs", text);
}
