using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Refine.Soundness.Tests.Replaying;
using Refine.Soundness.Tests.Running;
using Xunit.Abstractions;

namespace Refine.Soundness.Tests;

public sealed class CaseReplayTests(ITestOutputHelper output)
{
    [Fact]
    public void PrintedInputsThrowOnTheReportedLine()
    {
        var compilation = Compiler.Compile("Cases", CasesThatThrow());
        using var sandbox = new Sandbox();
        var (_, runnable) = sandbox.Load(compilation);

        var replays = Replays.Compile(compilation, Compiler.Analyze(compilation).Where(IsException), runnable, sandbox).ToLookup(replay => replay.Run is not null);

        output.WriteLine($"{replays[true].Count()} inputs replayed, {replays[false].Count()} not:");
        foreach (var replay in replays[false]) output.WriteLine($"{replay.Diagnostic} ({replay.Obstacle})");
        var invented = replays[true].Where(replay => !Throws(replay)).Select(replay => replay.Diagnostic).ToList();
        Assert.True(invented.Count == 0, string.Join('\n', invented));
        Assert.InRange(replays[true].Count(), Math.Max(50, 9 * replays[false].Count()), int.MaxValue);
    }

    private static IEnumerable<SyntaxTree> CasesThatThrow()
    {
        var assembly = typeof(CaseReplayTests).Assembly;
        foreach (string name in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            string text = reader.ReadToEnd();
            if (text.Split('\n').Any(line => line.Split("//~") is [_, var marker] && ThrowingRules.Any(marker.Contains))) yield return Compiler.Parse(text, name);
        }
    }

    private static string[] ThrowingRules => ["REF003", "REF004", "REF006", "REF007"];

    /// <summary>A failed assertion ends the process or is compiled away.</summary>
    private static bool IsException(Diagnostic diagnostic) => ThrowingRules.Contains(diagnostic.Id)
        && !(diagnostic.Id == "REF007" && NodesAround(diagnostic).OfType<InvocationExpressionSyntax>().Any(call => call.Expression.ToString() is "Debug.Assert" or "Trace.Assert" or "Debug.Fail"));

    private static IEnumerable<SyntaxNode> NodesAround(Diagnostic diagnostic) => diagnostic.Location.SourceTree!.GetRoot().FindNode(diagnostic.Location.SourceSpan).AncestorsAndSelf();

    /// <summary>The runtime knows the line of a statement, not of its parts.</summary>
    private static SyntaxNode StatementOf(Diagnostic diagnostic) => NodesAround(diagnostic).First(node => node is StatementSyntax or MemberDeclarationSyntax);

    /// <summary>Looks at each exception as it is thrown, since the case may catch it.</summary>
    private static bool Throws(Replay replay)
    {
        var (span, threw) = (StatementOf(replay.Diagnostic).GetLocation().GetLineSpan(), false);
        bool IsAtStatement(StackFrame frame) => frame.GetFileName() == span.Path && frame.GetFileLineNumber() > span.StartLinePosition.Line && frame.GetFileLineNumber() <= span.EndLinePosition.Line + 1;

        bool IsSeenAt(Exception thrown, StackTrace trace) => Fits(replay.Diagnostic.Id, thrown) && trace.GetFrames().Any(IsAtStatement);

        // The thread's trace misplaces a frame that is in a handler, and the exception's is whole only once it has been caught.
        void Look(object? sender, FirstChanceExceptionEventArgs thrown) =>
            threw |= IsSeenAt(thrown.Exception, new(fNeedFileInfo: true)) || IsSeenAt(thrown.Exception, new(thrown.Exception, fNeedFileInfo: true));

        AppDomain.CurrentDomain.FirstChanceException += Look;
        var escaped = Record.Exception(replay.Run!);
        AppDomain.CurrentDomain.FirstChanceException -= Look;
        return threw || (escaped is not null && IsSeenAt(escaped, new(escaped, fNeedFileInfo: true)));
    }

    private static bool Fits(string id, Exception thrown) => id switch
    {
        "REF003" => thrown is IndexOutOfRangeException or ArgumentOutOfRangeException or OverflowException,
        "REF004" => thrown is DivideByZeroException,
        "REF007" => thrown is UnreachableException or System.Runtime.CompilerServices.SwitchExpressionException,
        _ => thrown is not NullReferenceException,
    };
}
