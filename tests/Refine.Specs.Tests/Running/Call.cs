using System.Collections.Immutable;
using System.Reflection;

namespace Refine.Specs.Tests.Running;

/// <summary>One run of a library member: its arguments afterwards, and what it returned or threw.</summary>
internal sealed record Call(ImmutableDictionary<string, object?> Arguments, object? Result, Exception? Thrown)
{
    public static Call Run(Func<object?[], object?> invoke, ParameterInfo[] parameters, ImmutableDictionary<string, object?> arguments)
    {
        object?[] values = [.. parameters.Select(parameter => arguments[parameter.Name!])];
        try
        {
            object? result = Awaited(invoke(values));
            return new(parameters.ToImmutableDictionary(parameter => parameter.Name!, parameter => values[parameter.Position]), result, null);
        }
        catch (Exception thrown)
        {
            return new(arguments, null, thrown);
        }
    }

    // A task with no result is not awaited: nothing is promised about it, and it may be a long delay.
    private static object? Awaited(object? result) => result switch
    {
        Task<int> task => task.GetAwaiter().GetResult(),
        ValueTask<int> task => task.AsTask().GetAwaiter().GetResult(),
        Task<Inputs.Token> task => task.GetAwaiter().GetResult(),
        ValueTask<Inputs.Token> task => task.AsTask().GetAwaiter().GetResult(),
        Task<int[]> task => task.GetAwaiter().GetResult(),
        Task<Task<Inputs.Token>> task => task.GetAwaiter().GetResult(),
        _ => result,
    };
}
