using System.Text.RegularExpressions;

namespace Refine.Package.Tests.Harness;

/// <summary>How a command ended, and what it printed.</summary>
internal sealed partial record Outcome(int ExitCode, string Output)
{
    public void AssertSucceeded() => Assert.True(ExitCode == 0, Output);

    /// <summary>Fails unless the build gave just these warnings and errors, as in <c>Pages.cs:7 error REF001</c>, and ended accordingly.</summary>
    public void AssertReports(params string[] expected)
    {
        // The summary at the end repeats each of them.
        var reported = Diagnostic().Matches(Summary().Split(Output)[0]).Select(match =>
            $"{(match.Groups["file"].Success ? $"{match.Groups["file"]}:{match.Groups["line"]} " : "")}{match.Groups["kind"]}");
        Assert.True(expected.Order().SequenceEqual(reported.Order()), $"Expected [{string.Join(", ", expected)}], but the build said:\n{Output}");
        Assert.True(expected.Any(entry => entry.Contains("error ")) == (ExitCode != 0), $"The build ended with {ExitCode}:\n{Output}");
    }

    [GeneratedRegex(@"((?<file>\w+\.cs)\((?<line>\d+)[\d,]*\))?: (?<kind>(error|warning) [A-Z]+\d+):")]
    private static partial Regex Diagnostic();

    [GeneratedRegex("^Build (?:succeeded|FAILED)", RegexOptions.Multiline)]
    private static partial Regex Summary();
}
