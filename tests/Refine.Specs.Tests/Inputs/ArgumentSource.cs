using System.Collections.Immutable;
using System.Numerics;
using System.Reflection;
using Refine.Specs.Tests.Catalog;
using Refine.Specs.Tests.Predicates;

namespace Refine.Specs.Tests.Inputs;

/// <summary>Draws the arguments of one call. Drawing again from the same seed gives their twins.</summary>
internal sealed class ArgumentSource
{
    private const int Attempts = 12;

    private readonly Contract _contract;
    private readonly ImmutableDictionary<string, Type> _typeArguments;
    private readonly BigInteger[] _constants;
    private readonly HashSet<string> _nullable;

    public ArgumentSource(Contract contract, MemberInfo real, ImmutableDictionary<string, Type> typeArguments)
    {
        _contract = contract;
        _typeArguments = typeArguments;
        _constants = [.. contract.Preconditions.Select(p => p.Predicate).Concat(contract.Guards).Concat(contract.Postconditions)
            .SelectMany(predicate => predicate.Constants).Distinct()];
        var nullability = new NullabilityInfoContext();
        _nullable = [.. from parameter in (real as MethodBase)?.GetParameters() ?? []
                        let type = parameter.ParameterType.IsByRef ? parameter.ParameterType.GetElementType()! : parameter.ParameterType
                        where !type.IsValueType && nullability.Create(parameter).WriteState == NullabilityState.Nullable
                        select parameter.Name!];
    }

    public ImmutableDictionary<string, object?> Draw(int seed)
    {
        var generator = new Generator(seed, _constants);
        var arguments = ImmutableDictionary<string, object?>.Empty;

        // Left to chance, a call with many refined parameters would almost never be valid. So at most one is left to chance.
        int unsteered = generator.Random.Next(2 * _contract.Parameters.Length);
        foreach (ParameterInfo parameter in _contract.Parameters)
        {
            object? value = Draw(parameter, generator, arguments);
            for (int i = 0; i < Attempts && parameter.Position != unsteered && !Fits(parameter, value, arguments); i++)
            {
                value = Draw(parameter, generator, arguments);
            }
            arguments = arguments.Add(parameter.Name!, value);
        }
        return arguments;
    }

    private object? Draw(ParameterInfo parameter, Generator generator, ImmutableDictionary<string, object?> earlier)
    {
        int choice = generator.Random.Next(10);
        if (choice == 0 && _nullable.Contains(parameter.Name!)) return null;
        if (choice > 3 && parameter is { Name: "format" } && parameter.ParameterType == typeof(string)) return generator.Format();

        // Passing one value twice reaches aliasing and equal operands.
        Type type = parameter.ParameterType;
        ParameterInfo? twin = _contract.Parameters.Take(parameter.Position)
            .FirstOrDefault(other => other.ParameterType == type || type.IsInstanceOfType(earlier[other.Name!]));
        return choice == 1 && twin is not null && earlier[twin.Name!] is { } shared ? shared : generator.Make(type);
    }

    private bool Fits(ParameterInfo parameter, object? value, ImmutableDictionary<string, object?> earlier) => _contract.Preconditions
        .Where(precondition => precondition.Subject == parameter.Name)
        .All(precondition => precondition.Predicate.Evaluate(new Scope(earlier, earlier) { TypeArguments = _typeArguments }.With("v", value)) != false);
}
