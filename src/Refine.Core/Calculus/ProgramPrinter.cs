using System.Text;

namespace Refine.Core.Calculus;

/// <summary>Writes procedures as text, for the log.</summary>
public static class ProgramPrinter
{
    public static string Print(Procedure procedure)
    {
        var numbers = procedure.Body.Order.Blocks().Select((block, number) => (block, number)).ToDictionary(pair => pair.block, pair => pair.number);
        var text = new StringBuilder($"procedure {procedure.Name}({string.Join(", ", procedure.Body.Parameters)})\n");
        foreach (var block in procedure.Body.Order.Blocks())
        {
            text.Append($"  {Label(block)}:{(block.Handler is null ? "" : $" handled by {Label(block.Handler)}")}\n");
            foreach (var statement in block.Statements)
                text.Append("    ").Append(Print(statement)).Append('\n');
            text.Append("    ").Append(block.Exit switch
            {
                Jump jump => $"goto {Label(jump.To)}",
                Branch branch => $"if {branch.Condition} then {Label(branch.Then)} else {Label(branch.Otherwise)}",
                Fork fork => $"aside {Label(fork.Aside)}, goto {Label(fork.Next)}",
                Abstraction abstraction => $"goto {Label(abstraction.Model)}",
                Return exit => $"return {exit.Value}",
                Throw => "throw",
                _ => "stop",
            }).Append('\n');
        }
        return text.ToString();

        string Label(Block block) => FormattableString.Invariant($"b{numbers[block]}");
    }

    private static string Print(Statement statement) => statement switch
    {
        Assign assign => $"{assign.Variable} = {assign.Value}",
        Havoc havoc => $"{havoc.Variable} = any",
        Allocate allocate => $"{allocate.Variable} = new {allocate.Type}",
        Instantiate instantiate => $"{instantiate.Variable} = infer",
        Assume assume => $"assume {assume.Fact}",
        Assert assert => $"assert {assert.Obligation?.Check?.Id} {assert.Goal}",
        Require require => $"require {require.Obligation?.Check?.Id} {require.Condition}",
        Forget forget => $"forget {forget.Writes} where {forget.Objects}",
        Relate relate => $"{relate.Relation}({relate.Value}, {string.Join(", ", relate.Formals)}) means {relate.Meaning}",
        Leak leak => $"leak {leak.Value}",
        Call call => $"{call.Result} = {call.Callee}({string.Join(", ", call.Arguments)})",
        Invoke invoke => $"{invoke.Result} = invoke {invoke.Function}({string.Join(", ", invoke.Arguments)})",
        _ => "may throw",
    };
}
