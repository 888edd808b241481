using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

// Taking lists and records apart, and holding values to declared types.
internal sealed partial class Evaluator
{
    private Value Field(Value target, FieldOf field)
    {
        if (target is RecordValue { Origin: { } call })
        {
            reads.Add(new(call, field.Name));
        }

        if (target is ListValue list && frame.Budget.Spend(list.Items.Count, field.Syntax.Span))
        {
            return ListOperations.Of([.. list.Items.Select(item => Field(item, field))]);
        }

        if (target is not RecordValue record)
        {
            return target as NoValue ?? NoValueReasons.PastLimit;
        }

        // A called provision's step is explained where it stands. A table's empty cell keeps its own reason.
        var value = record.Fields[field.Name];
        return value is NoValue missing && (field.Target.Type.IsDerivation || missing.Kind == Absence.NotApplicable)
            ? NoValueReasons.Needs(LabelOf(Printer.Plain(field.Syntax)), missing)
            : value;
    }

    /// <summary>An optional input or field. If it was left out, that is its value and no failure.</summary>
    private Term Peek(Bound subject)
    {
        if (subject is NameRef name)
        {
            var read = Evaluate(name);
            return names[name.Name] is NoValue { IsNotGiven: true } ? new(NoValue.NotGiven, name.Type) : read;
        }

        var field = (FieldOf)subject;
        var target = Evaluate(field.Target).Value;
        var isLeftOut = (target as RecordValue)?.Fields[field.Name] is NoValue { IsNotGiven: true };
        return new(isLeftOut ? NoValue.NotGiven : Field(target, field), field.Type);
    }

    private Term IsPresent(Presence presence)
    {
        var value = Peek(presence.Subject).Value;
        return new(value is NoValue { IsNotGiven: false } ? value : new TruthValue(value is not NoValue), RuleType.Truth);
    }

    /// <summary>
    /// A result that is held to a declared type no longer says which call it came from, so all of it counts as read.
    /// </summary>
    private void MarkAllRead(Value value)
    {
        foreach (var call in value.Origins())
        {
            reads.Add(new(call, null));
        }
    }

    private Term Item(ItemOf item)
    {
        var target = Evaluate(item.Target).Value;
        var index = Evaluate(item.Index).Value;
        var value = target is ListValue list && index is NumberValue position
            ? ListOperations.Item(list.Items, position.Si)
            : target as NoValue ?? index;
        return new(value, item.Type);
    }

    private Term Conform(TypeConstraint constraint)
    {
        var term = Evaluate(constraint.Value);
        MarkAllRead(term.Value);
        var value = term.Value is NoValue ? term.Value : new InputValidator(frame).Conform(term.Value, constraint.Type);

        // Filling in a record changes its shape, so the line that made it no longer gives it.
        return constraint.Type is NumberType && value is not NoValue ? term : new(value, constraint.Type);
    }
}
