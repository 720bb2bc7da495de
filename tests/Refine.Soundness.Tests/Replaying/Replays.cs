using System.Globalization;
using Microsoft.CodeAnalysis;
using Refine.Soundness.Tests.Running;

namespace Refine.Soundness.Tests.Replaying;

/// <summary>The call that a diagnostic says will fail.</summary>
/// <param name="Run">Null if the inputs cannot be built.</param>
/// <param name="Obstacle">Why they cannot.</param>
internal sealed record Replay(Diagnostic Diagnostic, Action? Run, string? Obstacle);

internal static class Replays
{
    public const string TooLarge = "an input is too large to allocate", NestedChanges = "an argument is itself changed after it is made";

    private const int LongestCollection = 1 << 22;

    /// <summary>Compiles a replay for each diagnostic that prints inputs.</summary>
    /// <param name="analyzed">The compilation that has the diagnostics.</param>
    /// <param name="runnable">The same types, loaded in the sandbox.</param>
    public static List<Replay> Compile(Compilation analyzed, IEnumerable<Diagnostic> diagnostics, MetadataReference runnable, Sandbox sandbox)
    {
        var printed = diagnostics.Where(diagnostic => PrintedInputs.AreIn(Message(diagnostic))).ToList();
        var trees = printed.Select((diagnostic, i) => Compiler.Parse(ReplayWriter.Write(analyzed, diagnostic, $"Replay{i}"), $"Replay{i}")).ToList();
        var compilation = Compiler.Compile("Replays", trees).AddReferences(runnable);
        var errors = compilation.GetDiagnostics().Where(error => error.Severity == DiagnosticSeverity.Error).ToLookup(error => error.Location.SourceTree);
        var (assembly, _) = sandbox.Load(compilation.RemoveSyntaxTrees(trees.Where(errors.Contains)));
        return [.. printed.Zip(trees, Replay (diagnostic, tree) =>
            errors.Contains(tree) ? new(diagnostic, null, tree.ToString().Contains(") after ", StringComparison.Ordinal) ? NestedChanges : Message(errors[tree].First()))
            : Message(diagnostic).Contains("a call of the function", StringComparison.Ordinal) ? new(diagnostic, null, "the message does not say how to reach the function")
            : PrintedInputs.LongestIn(Message(diagnostic)) > LongestCollection ? new(diagnostic, null, TooLarge)
            : new(diagnostic, assembly.GetType(tree.FilePath)!.GetMethod("Run")!.CreateDelegate<Action>(), null))];
    }

    private static string Message(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);
}
